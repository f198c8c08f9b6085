import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

/** Goes by the package's manifest, since an `exports` map can hide the data files. */
function packagePath(name: string, file: string): string {
  return join(dirname(require.resolve(`${name}/package.json`)), file);
}

export function readPackageText(name: string, file: string): string {
  return readFileSync(packagePath(name, file), "utf8");
}

export function readPackageLines(name: string, file: string): string[] {
  return readPackageText(name, file).split(/\r?\n/).filter(Boolean);
}

/** A JSON file or a CommonJS module. */
export function readPackageData<T>(name: string, file: string): T {
  return require(packagePath(name, file));
}
