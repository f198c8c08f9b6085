// `npm start`: installs and builds what is missing, loads the demo into a base of its own, and serves it.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { at, runNode } from "./run.js";

// A signal sent to npm alone ends the shell between it and us. The server must not stay behind, holding its port.
if (process.env.npm_lifecycle_event === "start") {
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && process.kill(process.pid, "SIGTERM"), 500).unref();
}

runNode(["scripts/install.js"]);
runNode(["scripts/build.js"]);

delete process.env.DATABASE_URL;
delete process.env.DATABASE_READ_URL;
process.env.CURSUS_DATA_DIR = at(".demo");

const cursus = at("dist/cli/main.js");
console.error("Loading the demo…");
// The grammars may have changed since the last start.
if (existsSync(at(".demo"))) runNode([cursus, "reindex"]);
runNode([cursus, "ingest", "seeds/demo.jsonl"]);

if (!process.env.CURSUS_WRITE_TOKEN) {
  process.env.CURSUS_WRITE_TOKEN = randomBytes(18).toString("base64url");
  console.error(`The demo's write token, for the Review page and for mutations: ${process.env.CURSUS_WRITE_TOKEN}`);
}
process.env.CURSUS_LOG_LEVEL ||= "warn";

// In this process, so that our signals are the server's.
process.argv.splice(1, 1, cursus, "serve");
await import(pathToFileURL(cursus).href);
