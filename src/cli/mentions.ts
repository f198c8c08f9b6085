import type { Command } from "commander";
import { tidy } from "../text/index.ts";
import { DATABASE_HELP } from "./database-help.ts";
import { dayOption, limitOption, sourceOption } from "./flags.ts";
import { warnOfNoAnswer } from "./no-answer.ts";
import { firstNodes } from "./pages.ts";
import { printJson, printTable, shortened } from "./table.ts";
import { withDatabase } from "./with-database.ts";

interface MentionsFlags {
  from?: string;
  to?: string;
  source?: string[];
  newestFirst?: boolean;
  limit: number;
  json?: boolean;
}

const SOURCE_WIDTH = 16;

export function addMentions(program: Command): void {
  program
    .command("mentions")
    .description("print the sentences that mention a person or a role, oldest first")
    .argument("<phrase...>", 'a name, a role, or both: "Chirac", "French prime minister"')
    .addOption(dayOption("--from", "the first day"))
    .addOption(dayOption("--to", "the last day"))
    .addOption(sourceOption())
    .option("--newest-first", "start with the latest")
    .addOption(limitOption("mentions", 20))
    .option("--json", "print JSON")
    .addHelpText("after", DATABASE_HELP)
    .action(run);
}

async function run(words: string[], { from, to, source, newestFirst, limit, json }: MentionsFlags): Promise<void> {
  await withDatabase(async (database, store) => {
    const subject = await store.subjectAbout(database, words.join(" "));
    const request = { from, to, sources: source, order: newestFirst ? "NEWEST_FIRST" : "OLDEST_FIRST" } as const;
    const rows = await firstNodes(limit, (page) => store.mentionPages(database, [subject], { ...request, ...page }));
    const articleIds = rows.map(({ articleId }) => articleId);
    const [articles, texts, people] = await Promise.all([
      store.articlesById(database, articleIds),
      store.articleTexts(database, articleIds),
      store.peopleById(
        database,
        rows.map(({ personId }) => personId ?? 0),
      ),
    ]);
    const mentions = rows.map((row, at) => {
      const [article, person] = [articles[at], people[at]];
      const part = row.part === "TITLE" ? (article?.title ?? "") : texts[at];
      return {
        id: String(row.id),
        date: article?.day ? store.dayOf(article.day) : null,
        person: person && { id: String(person.id), name: person.name },
        text: row.text,
        sentence: tidy(part.slice(row.sentenceStart, row.sentenceEnd)),
        article: article && {
          externalId: article.externalId,
          title: article.title,
          source: article.source,
          url: article.url,
        },
      };
    });
    if (json) return await printJson(mentions);
    if (mentions.length === 0)
      return await warnOfNoAnswer(database, `The base holds no such mention of "${words.join(" ")}".`);
    await printTable(
      ["Date", "Source", "Person", "Sentence"],
      mentions.map(({ date, article, person, sentence }) => [
        date,
        shortened(article?.source ?? "", SOURCE_WIDTH),
        person?.name,
        sentence,
      ]),
    );
  });
}
