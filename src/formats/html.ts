import { europresseArticles } from "./europresse.ts";
import { factivaArticles } from "./factiva.ts";
import { DOCUMENT_LIMIT, longerThan, RECORD_LIMIT, Refusal, wholeText } from "./limits.ts";
import { parseHtml } from "./markup.ts";
import { paragraphsOf } from "./markup-text.ts";
import { isNexis, nexisEntries } from "./nexis.ts";
import type { Entry, Setting } from "./reader.ts";

/** A press archive's export or a web page. It takes the whole file to tell, since scripts can fill most of it. */
export async function* read(pieces: AsyncIterable<string>, setting: Setting): AsyncIterable<Entry> {
  const html = await wholeText(pieces, "the HTML", DOCUMENT_LIMIT);
  const page = parseHtml(html);
  const archived = [...factivaArticles(page), ...europresseArticles(page)];
  if (archived.length > 0) {
    yield* archived.map((record) => ({ record }));
    return;
  }
  const paragraphs = paragraphsOf(page);
  if (isNexis(paragraphs)) {
    yield* nexisEntries(paragraphs.map((text) => ({ text })));
    return;
  }
  const { pageFields } = await import("./web-page.ts");
  if (paragraphs.join("").length > RECORD_LIMIT) throw new Refusal(`the page's text is ${longerThan(RECORD_LIMIT)}`);
  yield { record: pageFields(page, setting) };
}
