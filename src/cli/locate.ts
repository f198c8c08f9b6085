import { type Command, Option } from "commander";
import type { ConcordanceOrder, LocatedLine } from "../workbench/index.ts";
import { DATABASE_HELP } from "./database-help.ts";
import { languageOption, limitOption, parseCount } from "./flags.ts";
import { useLocalFiles, withOption } from "./local-files.ts";
import { noteIfEmpty } from "./no-answer.ts";
import { tabbed } from "./table.ts";
import { counted, print, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

interface LocateFlags {
  language: string;
  sort: Lowercase<ConcordanceOrder>;
  count?: boolean;
  outputs?: boolean;
  json?: boolean;
  limit?: number;
  width: number;
  seconds: number;
  with?: string[];
}

const EXAMPLES = `
Examples:
  cursus locate '<capital> <word> minister' --language en --sort left
  cursus locate '%name "," who' --language en --count
  cursus locate Dnum.grf --language fr --outputs`;

export function addLocate(program: Command): void {
  program
    .command("locate")
    .description("print a concordance of a pattern in the stored articles, one match a line")
    .argument("<pattern>", "in the grammar language; or a .graph or Unitex .grf file")
    .addOption(languageOption("the language of the articles").makeOptionMandatory())
    .addOption(
      new Option("--sort <order>", "by date, or by context")
        .choices(["date", "left", "match", "right"])
        .default("date"),
    )
    .option("--count", "print each distinct match once, with its count")
    .option("--outputs", "add the outputs of each match")
    .option("--json", "print JSON Lines")
    .addOption(limitOption("lines"))
    .option("--width <characters>", "of each context, up to 70", parseCount, 40)
    .option("--seconds <number>", "stop searching after this long", parseCount, 600)
    .addOption(withOption())
    .addHelpText("after", `${EXAMPLES}\n${DATABASE_HELP}`)
    .action(run);
}

async function run(given: string, flags: LocateFlags): Promise<void> {
  const { locate } = await import("../workbench/index.ts");
  const { language, seconds, limit, json } = flags;
  const { lines, distinct, articlesRead, complete, notices } = await withDatabase(async (database) => {
    await noteIfEmpty(database);
    const pattern = await useLocalFiles(flags.with, language, given);
    return await locate(database, { pattern, language, seconds, order: flags.sort.toUpperCase() as ConcordanceOrder });
  });
  if (flags.count) {
    for (const found of distinct.slice(0, limit))
      await print(json ? JSON.stringify(found) : tabbed([found.count, found.text]));
  } else
    for (const line of lines.slice(0, limit))
      await print(json ? JSON.stringify({ ...line, articleId: String(line.articleId) }) : shown(line, flags));
  warn(
    `${counted(lines.length, "match", "matches")}, ${distinct.length.toLocaleString("en")} distinct; ${counted(articlesRead, "article")} read.`,
  );
  for (const notice of notices) warn(`note: ${notice}`);
  if (!complete) process.exitCode = 1;
}

function shown({ articleId, externalId, date, left, match, right, outputs }: LocatedLine, flags: LocateFlags): string {
  const width = Math.min(flags.width, 70);
  const context = `${left.slice(Math.max(0, left.length - width)).padStart(width)}[${match}]${right.slice(0, width)}`;
  return tabbed([
    date ?? "undated   ",
    context,
    externalId ?? `#${articleId}`,
    ...(flags.outputs ? [outputs.join(" ")] : []),
  ]);
}
