import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_HOST, DEFAULT_PORT, type Limits, type LogLevel } from "../api/options.ts";
import { DATABASE_HELP } from "./database-help.ts";
import { stopSignal } from "./stop-signal.ts";
import { print } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

interface ServeFlags {
  port: number;
  host: string;
  allowHost?: string[];
  allowOrigin?: string[];
  trustProxy?: string[];
  max?: Partial<Limits>;
  logLevel: LogLevel;
}

const LOG_LEVELS: LogLevel[] = ["debug", "info", "warn", "error", "silent"];
/** Past the time that requests are given, a statement that never ends must not keep the process for ever. */
const LAST_SECONDS = 15;
const LOG_PATIENCE_MS = 1000;

const HELP = `${DATABASE_HELP}
Writing over HTTP is off unless CURSUS_WRITE_TOKEN is set. With CURSUS_READ_TOKEN, reading needs a token too.
Queries go to the replica of DATABASE_READ_URL, if it is set.
Lists are parted by commas, or the flag is repeated. docs/operation.md names the limits.`;

function listOption(flag: string, description: string, variable: string): Option {
  return new Option(flag, description)
    .env(variable)
    .argParser((text, before: string[] = []) => [...before, ...itemsOf(text)]);
}

export function addServe(program: Command): void {
  const port = new Option("--port <number>", "the port; 0 for any free one").env("PORT").default(DEFAULT_PORT);
  const limit = new Option("--max <name=number>", "change a limit, as in cost=500000").env("CURSUS_LIMITS");
  const logLevel = new Option("--log-level <level>", "what to log on standard error").env("CURSUS_LOG_LEVEL");
  program
    .command("serve")
    .description("serve the web app at /, and the GraphQL API and GraphiQL at /graphql")
    .addOption(port.argParser(parsePort))
    .option("--host <address>", "the address to listen on", DEFAULT_HOST)
    .addOption(listOption("--allow-host <name>", "a name under which the server is reached", "CURSUS_ALLOWED_HOSTS"))
    .addOption(listOption("--allow-origin <origin>", "another site whose pages may call it", "CURSUS_ALLOWED_ORIGINS"))
    .addOption(listOption("--trust-proxy <address>", "a proxy whose X-Forwarded-For holds", "CURSUS_TRUSTED_PROXIES"))
    .addOption(limit.argParser(parseLimits))
    .addOption(logLevel.choices(LOG_LEVELS).default("info"))
    .addHelpText("after", HELP)
    .action(run);
}

async function run(flags: ServeFlags): Promise<void> {
  const { limitsOf, serveDatabase } = await import("../api/index.ts");
  const { shutdownSeconds } = limitsOf(flags.max);
  await withDatabase(async (database) => {
    const server = await serveDatabase(database, {
      port: flags.port,
      host: flags.host,
      readUrl: process.env.DATABASE_READ_URL,
      writeToken: process.env.CURSUS_WRITE_TOKEN,
      readToken: process.env.CURSUS_READ_TOKEN,
      allowedHosts: flags.allowHost,
      allowedOrigins: flags.allowOrigin,
      trustedProxies: flags.trustProxy,
      limits: flags.max,
      logLevel: flags.logLevel,
    });
    const stopping = stopSignal();
    await print(`Cursus is serving at ${server.url}/graphql\nThe web app is at ${server.url}/`);
    await stopping;
    setTimeout(() => process.exit(1), 1000 * (shutdownSeconds + LAST_SECONDS)).unref();
    await server.close();
  });
  // Nor must lines of the log that nobody reads.
  setTimeout(() => process.exit(), LOG_PATIENCE_MS).unref();
}

function itemsOf(text: string): string[] {
  return text.split(",").flatMap((item) => item.trim() || []);
}

function parsePort(text: string): number {
  if (text === "") return DEFAULT_PORT;
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("A port is a number up to 65535.");
  return Number(text);
}

function parseLimits(text: string, before: Partial<Limits> = {}): Partial<Limits> {
  const entries = itemsOf(text).map((item) => {
    const [, name, value] = /^(\w+)=(\d+(?:\.\d+)?)$/.exec(item) ?? [];
    if (!name) throw new InvalidArgumentError("A limit is written NAME=NUMBER, as in cost=500000.");
    return [name, Number(value)];
  });
  return { ...before, ...Object.fromEntries(entries) };
}
