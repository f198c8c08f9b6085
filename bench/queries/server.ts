import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { CURSUS } from "./base.ts";

export interface Server {
  /** The `data` of the reply. Throws on any error. */
  ask<Data>(query: string, variables: object): Promise<Data>;
  stop(): Promise<void>;
}

/** Runs a Node program that prints its GraphQL address when it is ready. */
export async function startServer(args: string[], options: SpawnOptions): Promise<Server> {
  const env = { ...process.env, NODE_ENV: "production", ...options.env };
  const child = spawn(process.execPath, args, { ...options, env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "exit");
  const address = await new Promise<URL>((resolve, reject) => {
    child.stdout?.on("data", (text) => {
      const found = /http:\S+\/graphql/.exec(String(text));
      if (found) resolve(new URL(found[0]));
    });
    ended.then(() => reject(new Error(`${args[0]} ended before it served`)), reject);
  });
  const agent = new Agent({ keepAlive: true });

  // `fetch` would take as much of the machine as the server does.
  function post(body: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const headers = { "content-type": "application/json", "content-length": Buffer.byteLength(body) };
      request(address, { method: "POST", agent, headers }, (response) => {
        let text = "";
        response.setEncoding("utf8").on("data", (piece) => {
          text += piece;
        });
        response.on("end", () => resolve(text)).on("error", reject);
      })
        .on("error", reject)
        .end(body);
    });
  }

  return {
    async ask(query, variables) {
      const { data, errors } = JSON.parse(await post(JSON.stringify({ query, variables })));
      if (errors) throw new Error(`${JSON.stringify(variables)} gave ${JSON.stringify(errors)}`);
      return data;
    },
    async stop() {
      agent.destroy();
      child.kill();
      await ended;
    },
  };
}

export function startCursus(url: string): Promise<Server> {
  return startServer([CURSUS, "serve", "--port", "0", "--log-level", "warn"], {
    env: { DATABASE_URL: url, DATABASE_READ_URL: "" },
  });
}
