import { decodeHTMLStrict } from "entities";
import { factivaEntries, isFactivaText } from "./factiva-text.ts";
import { childrenOf, type Element, find, xmlRecords } from "./markup.ts";
import { isNexis, nexisEntries } from "./nexis.ts";
import type { Entry, Fields } from "./reader.ts";

const MARKS: Record<string, string> = { br: "\n", cr: "\n", tab: " ", nobreakhyphen: "-" };
/** Tab stops, and the copy of a drawing for older programs. */
const NOT_TEXT = ["ppr", "fallback"];

function runsOf(element: Element): string {
  if (element.name === "t") return element.children.filter((child) => typeof child === "string").join("");
  if (NOT_TEXT.includes(element.name)) return "";
  return Object.hasOwn(MARKS, element.name) ? MARKS[element.name] : childrenOf(element).map(runsOf).join("");
}

function paragraphOf(element: Element): Fields[] {
  // Nexis escapes its apostrophes twice.
  const text = decodeHTMLStrict(runsOf(element)).trim();
  const isHeading = /^(title|titre|heading1|titre1)$/i.test(find(element, "pstyle")?.attributes["w:val"] ?? "");
  return text === "" ? [] : [{ text, title: isHeading ? text : undefined }];
}

async function* piecesOf(bytes: Uint8Array): AsyncIterable<string> {
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += 65_536)
    yield decoder.decode(bytes.subarray(at, at + 65_536), { stream: true });
}

/** A Word document: an export of Nexis or Factiva, or else one article. */
export async function* read(parts: Record<string, Uint8Array>): AsyncIterable<Entry> {
  const paragraphs: Fields[] = [];
  for await (const entry of xmlRecords(piecesOf(parts["word/document.xml"]), ["p"], paragraphOf)) {
    if ("record" in entry) paragraphs.push(entry.record);
    else yield { cause: entry.cause };
  }
  const texts = paragraphs.map(({ text }) => text as string);
  if (isNexis(texts)) yield* nexisEntries(texts.map((text) => ({ text })));
  else if (isFactivaText(texts)) yield* factivaEntries(texts.map((text) => ({ text })));
  else if (texts.length > 0) {
    const [{ title }] = paragraphs;
    yield { record: { title, text: texts.slice(title ? 1 : 0).join("\n\n") } };
  }
}
