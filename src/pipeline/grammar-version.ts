import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

let version: string | undefined;

/** The package's version and a hash of `grammars/`: articles read under another are due for a reindex. */
export function grammarVersion(): string {
  if (version) return version;
  const hash = createHash("sha256");
  const files = readdirSync(join(ROOT, "grammars"), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) hash.update(readFileSync(file));
  version = `${JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version}+${hash.digest("hex").slice(0, 12)}`;
  return version;
}
