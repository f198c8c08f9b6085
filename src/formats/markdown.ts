import MarkdownIt from "markdown-it";
import { parse as parseYaml } from "yaml";
import { fieldsIn, layoutOf } from "./columns.ts";
import { RECORD_LIMIT, Refusal, wholeText } from "./limits.ts";
import { find, parseHtml } from "./markup.ts";
import { lineOf, paragraphsOf } from "./markup-text.ts";
import type { Columns, Entry, Fields, Setting } from "./reader.ts";

const FRONT_MATTER = /^\s*---[ \t]*\n(.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/s;

function frontMatter(yaml: string, columns: Columns): Fields {
  try {
    // In the failsafe schema a date stays as it was written. Repeated keys pass, since the check for them is quadratic.
    const values = Object.entries(parseYaml(yaml, { schema: "failsafe", logLevel: "error", uniqueKeys: false }) ?? {});
    const header = values.map(([name]) => name);
    const cells = values.map(([, value]) => (typeof value === "string" ? value : ""));
    return fieldsIn(cells, header, { ...layoutOf(header, columns), text: undefined });
  } catch (error) {
    throw new Refusal(`the front matter is not valid YAML: ${(error as Error).message.split("\n")[0]}`);
  }
}

/** One article. Its fields come from the front matter, else from the first heading and a name like `2019-01-08-…`. */
export async function* read(pieces: AsyncIterable<string>, { name, columns }: Setting): AsyncIterable<Entry> {
  const whole = await wholeText(pieces, "a Markdown file is one article, and this one", RECORD_LIMIT);
  const [front = "", yaml = ""] = FRONT_MATTER.exec(whole) ?? [];
  const fields = frontMatter(yaml, columns);
  const page = parseHtml(new MarkdownIt({ html: true }).render(whole.slice(front.length)));
  const paragraphs = paragraphsOf(page);
  const title = fields.title || lineOf(find(page, "h1"));
  if (paragraphs[0] === title) paragraphs.shift();
  if (!title && paragraphs.length === 0) return;
  const date = fields.date || /^\d{4}-\d\d-\d\d(?!\d)/.exec(name)?.[0];
  yield { record: { ...fields, title, date, text: paragraphs.join("\n\n") } };
}
