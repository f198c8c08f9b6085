import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** The name of the program that runs as process `pid`, or null if it has ended. A zombie has ended. */
export function commandOf(pid: number): string | null {
  if (process.platform === "win32") {
    return /^"(.+?)"/.exec(outputOf("tasklist", ["/fi", `PID eq ${pid}`, "/fo", "csv", "/nh"]))?.[1] ?? null;
  }
  if (process.platform !== "linux") {
    return /^[^Z\s]\S*\s+(.+)/.exec(outputOf("ps", ["-o", "stat=,comm=", "-p", String(pid)]))?.[1] ?? null;
  }
  try {
    return /^\d+ \((.*)\) [^ZX]/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))?.[1] ?? null;
  } catch {
    return null;
  }
}

function outputOf(program: string, args: string[]): string {
  const { stdout, error } = spawnSync(program, args, { encoding: "utf8", windowsHide: true });
  if (error) throw error;
  return stdout.trim();
}
