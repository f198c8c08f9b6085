import { isPointer } from "./asides.ts";
import { oneLine } from "./lines.ts";
import { childrenOf, type Element, find, languageAt, xmlRecords } from "./markup.ts";
import { contentOf, lineOf } from "./markup-text.ts";
import type { Entry, Fields } from "./reader.ts";

/** Extensions whose `title`, `content` or `description` is not the item's. */
const ATTACHMENTS = ["media", "itunes", "googleplay"];

/** The first child with text, by the order of the names. */
function field(parent: Element | undefined, ...names: string[]): Element | undefined {
  return names
    .flatMap((name) => childrenOf(parent, name))
    .find(
      (child) =>
        !ATTACHMENTS.includes(child.prefix) && child.children.some((part) => typeof part !== "string" || part.trim()),
    );
}

function linkOf(parent: Element | undefined): string | undefined {
  const alternate = childrenOf(parent, "link").find(
    ({ attributes: { href, rel = "alternate" } }) => href && rel === "alternate",
  );
  return lineOf(field(parent, "origlink", "link")) ?? alternate?.attributes.href;
}

function fieldsOf(item: Element): Fields {
  // In RSS 1.0 the channel stands beside its items.
  const channel = find(item.parent, "channel") ?? item.parent;
  const titleOf = (parent: Element | undefined): string => oneLine(contentOf(field(parent, "title")));
  const url = linkOf(item);
  const id = lineOf(field(item, "guid", "id")) ?? item.attributes["rdf:about"];
  const body = contentOf(field(item, "encoded", "content", "description", "summary"));
  return {
    // A bare number is unique only within its feed.
    id: id === undefined || /^[a-z][\w+.-]*:/i.test(id) ? (id ?? url) : `${linkOf(channel) ?? titleOf(channel)}#${id}`,
    title: titleOf(item),
    date: lineOf(field(item, "pubdate", "published", "issued", "date", "updated", "modified")),
    declaredLanguage: lineOf(field(item, "language") ?? field(channel, "language")) ?? languageAt(item),
    source: (item.name === "item" && lineOf(field(item, "source"))) || titleOf(channel),
    url,
    text: body
      .split("\n\n")
      .filter((paragraph) => !isPointer(paragraph))
      .join("\n\n"),
  };
}

/** RSS 0.9 to 2.0, and Atom. */
export function read(pieces: AsyncIterable<string>): AsyncIterable<Entry> {
  return xmlRecords(pieces, ["item", "entry"], (item) => [fieldsOf(item)]);
}
