import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DATABASE_HELP } from "./database-help.ts";
import { stopSignal } from "./stop-signal.ts";
import { print } from "./terminal.ts";

interface ServeFlags {
  port: number;
  host: string;
}

const DEFAULT_PORT = 4000;
const LOOPBACK = "127.0.0.1";
/** How long the requests in progress may take once we are told to stop. */
const GRACE_MS = 5000;

export function addServe(program: Command): void {
  const port = new Option("--port <number>", "the port; 0 for any free one").env("PORT").default(DEFAULT_PORT);
  program
    .command("serve")
    .description("serve the web app at /, and the GraphQL API and GraphiQL at /graphql")
    .addOption(port.argParser(parsePort))
    .option("--host <address>", "the address to listen on", LOOPBACK)
    .addHelpText("after", `${DATABASE_HELP}\nWriting over HTTP is off unless CURSUS_WRITE_TOKEN is set.`)
    .action(run);
}

async function run(flags: ServeFlags): Promise<void> {
  const [{ openDatabase }, { createServer }] = await Promise.all([
    import("../store/index.ts"),
    import("../api/index.ts"),
  ]);
  const database = await openDatabase();
  try {
    const server = createServer({ database, writeToken: process.env.CURSUS_WRITE_TOKEN || undefined });
    await listen(server, flags);
    const stopping = stopSignal();
    await print(`Cursus is serving at ${addressOf(server)}/graphql\nThe web app is at ${addressOf(server)}/`);
    await stopping;
    // A query that never ends must not keep the process for ever.
    setTimeout(() => process.exit(1), 4 * GRACE_MS).unref();
    await drain(server);
  } finally {
    await database.close();
  }
}

function parsePort(text: string): number {
  if (text === "") return DEFAULT_PORT;
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(text);
}

async function listen(server: Server, flags: ServeFlags): Promise<void> {
  // To Node, an empty host means every interface.
  const host = flags.host || LOOPBACK;
  try {
    await once(server.listen(flags.port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      EADDRINUSE: "the port is in use; choose another with --port or PORT",
      EACCES: "this user may not use the port; choose another with --port or PORT",
      EADDRNOTAVAIL: "that is not an address of this machine",
      ENOTFOUND: "no host has that name",
    };
    throw new Error(`cannot listen on ${host}:${flags.port}: ${causes[code ?? ""] ?? message}`, { cause: error });
  }
}

function addressOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}

async function drain(server: Server): Promise<void> {
  const cutOff = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), "close");
  clearTimeout(cutOff);
}
