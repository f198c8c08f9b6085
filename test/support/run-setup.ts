import { mkdtempSync, rmSync, watch } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { type EmbeddedServer, joinEmbeddedServer } from "../../src/store/connection/embedded/index.ts";

declare module "vitest" {
  interface ProvidedContext {
    dataDir: string;
  }
}

/** The first test that needs a database starts the run's server. We then keep it up from one file to the next. */
export default function setup(project: TestProject): () => Promise<void> {
  const dataDir = mkdtempSync(join(tmpdir(), "cursus-tests-"));
  project.provide("dataDir", dataDir);
  let server: Promise<EmbeddedServer> | undefined;
  const watcher = watch(dataDir, (_event, name) => {
    if (name === "postgres") server ??= joinEmbeddedServer(dataDir);
  });

  return async () => {
    watcher.close();
    await (await server)?.leave();
    rmSync(dataDir, { recursive: true, force: true });
  };
}
