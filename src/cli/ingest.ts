import type { Command } from "commander";
import type { IngestSummary } from "../pipeline/index.ts";
import { DATABASE_HELP } from "./database-help.ts";
import { type InputFlags, openInput, readsArticles } from "./input.ts";
import { type Progress, showProgress } from "./progress.ts";
import { counted, print } from "./terminal.ts";

export function addIngest(program: Command): void {
  readsArticles(program.command("ingest"))
    .summary("add articles to the knowledge base")
    .description("Add articles. The same article again changes nothing; the same id with new text replaces it.")
    .addHelpText("after", DATABASE_HELP)
    .action(run);
}

async function run(files: string[], flags: InputFlags): Promise<void> {
  const progress: Progress = { bytes: 0, articles: 0 };
  const input = await openInput(files, flags, (count) => {
    progress.bytes += count;
  });
  const [{ openDatabase }, { ingest }] = await Promise.all([
    import("../store/index.ts"),
    import("../pipeline/index.ts"),
  ]);

  const database = await openDatabase();
  try {
    const hideProgress = showProgress(input.paths, progress);
    const summary = await ingest(database, input.articles, {
      onRejected: input.reject,
      onProgress: (soFar) => {
        progress.articles = articlesIn(soFar);
      },
    }).finally(hideProgress);
    await print(describe(summary, input.problems()));
  } finally {
    await database.close();
  }
}

function articlesIn({ added, replaced, unchanged }: IngestSummary): number {
  return added + replaced + unchanged;
}

function describe(summary: IngestSummary, problems: number): string {
  const outcomes = (["added", "replaced", "unchanged"] as const).map(
    (outcome) => `${summary[outcome].toLocaleString("en")} ${outcome}`,
  );
  const lines = [
    `${counted(articlesIn(summary), "article")} in ${process.uptime().toFixed(1)} s: ${outcomes.join(", ")}.`,
  ];
  if (summary.mentions > 0) lines.push(`Found ${counted(summary.mentions, "mention")}.`);
  if (problems > 0) lines.push(`Left out: ${counted(problems, "bad line or file", "bad lines or files")}.`);
  return lines.join("\n");
}
