#!/usr/bin/env node
import { createProgram } from "./index.ts";
import { reportFailure } from "./terminal.ts";

function abort(error: unknown): never {
  reportFailure(error);
  process.exit();
}

// A reader that has had enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => (error.code === "EPIPE" ? process.exit() : abort(error)));
process.stderr.on("error", () => {});
process.on("uncaughtException", abort);

await createProgram().parseAsync().catch(reportFailure);
