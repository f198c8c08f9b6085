import type { Command } from "commander";
import { DATABASE_HELP } from "./database-help.ts";
import { printJson, tableLines } from "./table.ts";
import { counted, print } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

export function addStatus(program: Command): void {
  program
    .command("status")
    .description("print what the base holds")
    .option("--json", "print JSON")
    .addHelpText("after", DATABASE_HELP)
    .action(run);
}

async function run({ json }: { json?: boolean }): Promise<void> {
  await withDatabase(async (database, { grammarStatus, queueStatus, totalsOf }) => {
    const totals = await totalsOf(database);
    const grammars = await grammarStatus(database);
    const queue = await queueStatus(database);
    if (json) return await printJson({ ...totals, grammars, queue });
    const rows = [
      ["Articles", totals.articles],
      ...Object.entries(totals.articlesByLanguage).map(([language, count]) => [`· in ${language}`, count]),
      ["· undated", totals.undatedArticles],
      ["· repeats of another", totals.repeatedArticles],
      ["People", totals.people],
      ["Tenures", totals.tenures],
      ["Mentions", totals.mentions],
      ["Decisions in force", totals.decisions],
      ["Own grammar files", grammars.ownFiles],
      ["Megabytes on disk", Math.round(totals.bytes / 1e6)],
    ];
    for (const line of tableLines(["", ""], rows).slice(1)) await print(line);
    if (totals.firstDay) await print(`The articles run from ${totals.firstDay} to ${totals.lastDay}.`);
    if (grammars.outdatedArticles > 0)
      await print(`Older grammars read ${counted(grammars.outdatedArticles, "article")}: run \`cursus reindex\`.`);
    if (queue.waiting + queue.running > 0)
      await print(`Queued for workers: ${counted(queue.waiting + queue.running, "batch", "batches")}.`);
    if (queue.setAside.length > 0)
      await print(
        `Set aside after failing: ${counted(queue.setAside.length, "batch", "batches")}; see \`cursus queue\`.`,
      );
  });
}
