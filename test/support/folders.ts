import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterFile } from "./cleanup.ts";

/** An empty folder that only we can enter, removed after the file's last test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "cursus-test-"));
  afterFile(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function scratchFile(name: string, content: string | Buffer): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
