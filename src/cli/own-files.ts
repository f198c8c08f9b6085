import type { Command } from "commander";
import { ownFiles } from "../grammar/index.ts";
import type { Database } from "../store/index.ts";
import { languageOption } from "./flags.ts";
import { adoptBaseIfAny } from "./local-files.ts";
import { counted, print, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

/** The subcommands of `grammar` for the user's own files, which the base keeps. */
export function addOwnFiles(grammar: Command): void {
  grammar
    .command("add")
    .description("keep grammars and dictionaries of yours in the base; a file replaces one of the same name")
    .argument("<files...>", ".graph, .tsv, Unitex .grf or DELAF .dic files, or a folder laid out like grammars/")
    .addOption(languageOption("the language of graphs and .dic files"))
    .option("--table <name>", "the table that a .tsv extends, such as role, org or first-names (default: its own name)")
    .action(add);
  grammar.command("list").description("list your files, with the names that graphs call them by").action(list);
  grammar.command("show").description("print one of your files").argument("<path>", "as `list` gives it").action(show);
  grammar
    .command("remove")
    .description("remove files of yours")
    .argument("<paths...>", "as `list` gives them")
    .action(remove);
}

async function remindOfReindex(database: Database): Promise<void> {
  const { outdatedArticleCount } = await (await import("../store/index.ts")).grammarStatus(database);
  if (outdatedArticleCount > 0)
    warn(`note: run \`cursus reindex\` to bring ${counted(outdatedArticleCount, "article")} up to date.`);
}

async function add(paths: string[], flags: { language?: string; table?: string }): Promise<void> {
  const { changeOwnFiles, extensionNotes, namesIn, readLocalFiles } = await import("../workbench/index.ts");
  await withDatabase(async (database) => {
    const files = readLocalFiles(paths, flags);
    await changeOwnFiles(database, files);
    for (const { path } of files) await print(`${path}\t${namesIn(path).join(" ")}`);
    for (const note of extensionNotes(files)) warn(`note: ${note}`);
    await remindOfReindex(database);
  });
}

async function list(): Promise<void> {
  const { namesIn } = await import("../workbench/index.ts");
  await adoptBaseIfAny();
  if (ownFiles().length === 0) warn("The base has no file of yours. `cursus grammar add` keeps one.");
  for (const { path } of ownFiles()) await print(`${path}\t${namesIn(path).join(" ")}`);
}

async function show(path: string): Promise<void> {
  await adoptBaseIfAny();
  const file = ownFiles().find((own) => own.path === path);
  if (!file) throw new Error(`the base has no file "${path}": see \`cursus grammar list\``);
  await print(file.text.replace(/\r?\n$/, ""));
}

async function remove(paths: string[]): Promise<void> {
  const { changeOwnFiles } = await import("../workbench/index.ts");
  await withDatabase(async (database) => {
    await changeOwnFiles(database, [], paths);
    await print(`Removed ${counted(paths.length, "file")}.`);
    await remindOfReindex(database);
  });
}
