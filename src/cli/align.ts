import type { Command } from "commander";
import type { Language } from "../text/index.ts";
import type { GlossaryEntry } from "../transfer/index.ts";
import { openFile } from "./files.ts";
import { languageOption } from "./flags.ts";
import { tabbed } from "./table.ts";
import { counted, print, warn } from "./terminal.ts";

interface AlignFlags {
  from: Language;
  to: Language;
  dictionary?: string;
  patterns?: string;
  json?: boolean;
}

export function addAlign(program: Command): void {
  program
    .command("align")
    .description(
      "pair two term lists or two graphs into a glossary; with no files, list the titles that do not translate",
    )
    .argument("[first]", "terms, one a line, or a .graph file, of which the first graph counts")
    .argument("[second]", "the same, in the other language")
    .addOption(languageOption("the language of the first file", "--from").default("en"))
    .addOption(languageOption("the language of the second file", "--to").default("fr"))
    .option("--dictionary <file>", "more pairs of lemmas, as a table with the columns kind, en and fr")
    .option("--patterns <file>", "more syntactic patterns, as a table with the columns en and fr")
    .option("--json", "print a line of JSON a term, with its alignments")
    .action(run);
}

async function run(first: string | undefined, second: string | undefined, flags: AlignFlags): Promise<void> {
  const { parseTable } = await import("../grammar/index.ts");
  const { alignTerms, vocabularyGaps } = await import("../transfer/index.ts");
  const { from, to } = flags;
  if (from === to) throw new Error("--from and --to name two different languages");
  if (!first) {
    for (const gap of vocabularyGaps(from, to))
      await print(flags.json ? JSON.stringify(gap) : row([gap.source, gap.nearest ?? ""]));
    return;
  }
  if (!second) throw new Error("align takes two files, one in each language, or none");

  const [dictionary, patterns] = await Promise.all(
    [flags.dictionary, flags.patterns].map(async (file) =>
      file ? parseTable({ file, text: await textOf(file) }) : [],
    ),
  );
  const { entries, leftOver } = alignTerms(
    { language: from, terms: await termsIn(first, from) },
    { language: to, terms: await termsIn(second, to) },
    { dictionary, patterns },
  );
  if (!flags.json) await print(row(["status", "language", "term", "translations", "uncovered"]));
  for (const entry of entries) await print(lineOf(entry, from, flags));
  for (const entry of leftOver) await print(lineOf(entry, to, flags));
  const paired = entries.filter(({ status }) => status === "PAIRED").length;
  warn(
    `${counted(paired, "term")} paired; no counterpart for ${entries.length - paired} in ${first} and ${leftOver.length} in ${second}.`,
  );
}

async function termsIn(file: string, language: Language): Promise<string[]> {
  const text = await textOf(file);
  if (!file.endsWith(".graph")) return text.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("#"));
  const { Grammar, pathsOf } = await import("../grammar/index.ts");
  const grammar = new Grammar(language, [{ file, text }]);
  const [name] = grammar.graphs.keys();
  if (!name) throw new Error(`${file} holds no graph`);
  return pathsOf(grammar, name);
}

async function textOf(file: string): Promise<string> {
  const { decode } = await import("../formats/index.ts");
  let text = "";
  for await (const part of decode(openFile(file), { onNotice: (note) => warn(`${file}: ${note}`) })) text += part;
  return text;
}

function lineOf(entry: GlossaryEntry, language: Language, { json }: AlignFlags): string {
  const { status, source, targets, uncovered } = entry;
  if (json) return JSON.stringify({ language, status, source, targets, uncoveredWords: uncovered });
  return row([
    status.toLowerCase(),
    language,
    source,
    targets.map(({ text }) => text).join(" | "),
    uncovered.join(" "),
  ]);
}

/** Tab-separated. A cell that starts like a formula stays text in a spreadsheet. */
function row(cells: string[]): string {
  return tabbed(cells.map((cell) => cell.replace(/^[=+\-@]/, "'$&")));
}
