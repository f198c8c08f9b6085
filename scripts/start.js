// `npm start`: installs and builds what is missing, loads the demo into a base of its own, and serves it.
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
process.env.CURSUS_DATA_DIR = at(".demo");

const cursus = at("dist/cli/main.js");
console.error("Loading the demo…");
runNode([cursus, "ingest", "seeds/demo.jsonl"]);

// In this process, so that our signals are the server's.
process.argv.splice(1, 1, cursus, "serve");
await import(pathToFileURL(cursus).href);
