import { Option } from "commander";
import { repeated } from "./flags.ts";
import { warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

export function withOption(): Option {
  return new Option(
    "--with <file>",
    "also use this .graph, .grf, .dic or .tsv file, or folder, without storing it; may be repeated",
  ).argParser(repeated);
}

/** For commands that work without a base: takes the user's grammars from it if there is one, and makes none. */
export async function adoptBaseIfAny(): Promise<void> {
  const { baseExists } = await import("../store/index.ts");
  if (baseExists()) await withDatabase(async () => {});
}

/**
 * Adds files of this machine to the grammars of this process. Where the pattern is itself such a file,
 * it is added too, and the pattern returned is the name of its first graph.
 */
export async function useLocalFiles(paths: string[] = [], language?: string, pattern = ""): Promise<string> {
  const isFile = /^[^"<@]+\.(grf|graph)$/.test(pattern);
  if (paths.length === 0 && !isFile) return pattern;
  const { addOwnFiles, checkOwnFiles, extensionNotes, namesIn, readLocalFiles } = await import("../workbench/index.ts");
  const files = readLocalFiles([...(isFile ? [pattern] : []), ...paths], { language });
  addOwnFiles(files);
  checkOwnFiles(files);
  for (const note of extensionNotes(files)) warn(`note: ${note}`);
  const [name] = isFile ? namesIn(files[0].path) : [pattern];
  if (name === undefined) throw new Error(`${pattern} defines no graph`);
  return name;
}
