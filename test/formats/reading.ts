import { readArticles } from "../../src/formats/index.ts";
import { scratchFile } from "../support/folders.ts";

export async function readAll(paths, options = {}) {
  const result = { articles: [], problems: [], notices: [] };
  const reading = readArticles(paths, {
    ...options,
    onProblem: ({ line, cause }) => result.problems.push(line ? `${line}: ${cause}` : cause),
    onNotice: ({ cause }) => result.notices.push(cause),
  });
  for await (const article of reading) result.articles.push(article);
  return result;
}

export const read = (name, content, options?) => readAll([scratchFile(name, content)], options);

/** What `read` gives where all is well. */
export const only = (...articles) => ({ articles, problems: [], notices: [] });
