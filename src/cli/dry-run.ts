import type { Input } from "./input.ts";
import { counted, print, warn } from "./terminal.ts";

/** Prints each article as JSON Lines would give it, and reports those whose language would have them left out. */
export async function dryRun(input: Input): Promise<void> {
  const { languageOf, UnsupportedLanguageError } = await import("../extract/index.ts");
  let [articles, undated] = [0, 0];
  for await (const article of input.articles()) {
    let { language } = article;
    try {
      language = languageOf(article);
    } catch (error) {
      if (!(error instanceof UnsupportedLanguageError)) throw error;
      input.reject(article, error.message);
    }
    const { id, date, source, url, title, text } = article;
    await print(JSON.stringify({ id, date, language, source, url, title, text }));
    articles++;
    if (!date) undated++;
  }
  const problems = counted(input.problems(), "problem");
  warn(
    `Read ${counted(articles, "article")}, ${undated.toLocaleString("en")} undated, with ${problems}. Nothing was stored.`,
  );
}
