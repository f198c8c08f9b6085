// `npm start`: installs and builds what is missing, loads the demo into a base of its own, and serves it.
import { pathToFileURL } from "node:url";
import { at, runNode } from "./run.js";

runNode(["scripts/install.js"]);
runNode(["scripts/build.js"]);

delete process.env.DATABASE_URL;
process.env.CURSUS_DATA_DIR = at(".demo");

const cursus = at("dist/cli/main.js");
console.error("Loading the demo…");
runNode([cursus, "ingest", "seeds/demo.jsonl"]);

// In this process, so that the signal that stops npm reaches the server.
process.argv.splice(1, 1, cursus, "serve");
await import(pathToFileURL(cursus).href);
