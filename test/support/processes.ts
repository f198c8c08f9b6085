import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { afterFile } from "./cleanup.ts";

export interface Ending {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  /** The first line of standard output. Fails if the process ends without one. */
  firstLine(): Promise<string>;
  ended: Promise<Ending>;
}

/** The built command: `npm test` builds first. */
export const CURSUS = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** Starts a process that sees none of our own settings for Cursus, and that does not outlive the file's tests. */
export function start(program: string, args: string[], options: SpawnOptions = {}): Running {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL$|PORT$|CURSUS_)/.test(name));
  const child = spawn(program, args, { ...options, env: { ...Object.fromEntries(inherited), ...options.env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise<Ending>((resolve) => child.on("close", (status) => resolve({ status, ...output })));
  afterFile(() => child.kill() && ended);

  const firstLine = (): Promise<string> =>
    new Promise((resolve, reject) => {
      const look = (): unknown => output.stdout.includes("\n") && resolve(output.stdout.split("\n")[0]);
      look();
      child.stdout?.on("data", look);
      ended.then(({ stderr }) => reject(new Error(`ended without a line: ${stderr}`)));
    });
  return { child, firstLine, ended };
}

export function startCursus(args: string[], env: NodeJS.ProcessEnv = {}): Running {
  return start(process.execPath, [CURSUS, ...args], { env });
}

export function runCursus(args: string[], env: NodeJS.ProcessEnv = {}, input = ""): Promise<Ending> {
  const { child, ended } = startCursus(args, env);
  child.stdin?.end(input);
  return ended;
}
