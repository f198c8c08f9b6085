import { childrenOf, type Element, find, findAll, languageAt, xmlRecords } from "./markup.ts";
import { contentOf, lineOf } from "./markup-text.ts";
import { bodyOf, nitfFields } from "./nitf.ts";
import type { Entry, Fields } from "./reader.ts";

function nameOf(party: Element | undefined): string | undefined {
  return lineOf(find(party, "name")) ?? party?.attributes.literal ?? party?.attributes.qcode?.replace(/^.*:/, "");
}

function fieldsOf(item: Element): Fields[] {
  const inline = find(item, "inlinexml");
  const text = bodyOf(inline) || contentOf(find(item, "inlinedata"));
  // The pictures and clips that come with a story are not articles.
  if (/picture|graphic|video|audio/i.test(find(item, "itemclass")?.attributes.qcode ?? "") && item.parent?.name)
    return [];
  const meta = find(item, "contentmeta");
  const headlines = childrenOf(meta, "headline").filter(lineOf);
  const headline = headlines.find(({ attributes: { role } }) => !role || /main|:headline$/i.test(role)) ?? headlines[0];
  const dates = ["firstcreated", "contentcreated", "versioncreated"].flatMap((name) => findAll(item, name));
  return [
    {
      id: item.attributes.guid,
      title: lineOf(headline) ?? nitfFields(inline).title ?? lineOf(find(item, "title")),
      // `contentCreated` may be a year or a month alone.
      date: dates.map(lineOf).find((date) => date && date.length >= "YYYYMMDD".length),
      declaredLanguage: find(meta, "language")?.attributes.tag ?? languageAt(item),
      source: nameOf(find(item, "provider")),
      text: text || contentOf(find(meta, "description")),
    },
  ];
}

/** NewsML-G2: one item, or a message of several. */
export function read(pieces: AsyncIterable<string>): AsyncIterable<Entry> {
  return xmlRecords(pieces, ["newsitem"], fieldsOf);
}
