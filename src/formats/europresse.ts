import { dayIfAny, dayWithin } from "./day.ts";
import { type Element, findAll, withClass } from "./markup.ts";
import { lineOf, paragraphsOf } from "./markup-text.ts";
import type { Fields } from "./reader.ts";

const isSource = withClass(/^DocPublicationName$/i);
const isTitle = withClass(/^titreArticle(Visu)?$/i);
/** The files are UTF-8 under a Latin-1 label, so a browser that saves one again puts "Â" before its signs. */
const DOCUMENT_NUMBER = /\b[a-z]+Â?·(\d{8})Â?·[^\s·]+·\S+/;

/** Since about 2015 each article is an `article`; before, it was a table's cell. */
function holderOf(source: Element): Element {
  const ancestors: Element[] = [];
  for (let { parent } = source; parent; parent = parent.parent) ancestors.push(parent);
  return (
    ancestors.find(({ name }) => name === "article") ??
    ancestors.find((ancestor) => findAll(ancestor, isTitle).length > 0 && findAll(ancestor, isSource).length === 1) ??
    ancestors[0]
  );
}

/** In the older layout nothing marks the body: it runs from the title to the copyright. */
function looseBodyOf(holder: Element, title: string | undefined): string[] {
  const paragraphs = paragraphsOf(holder, withClass(/^(DocPublicationName|DocHeader|docAuthors)$/i));
  const start = title ? paragraphs.findIndex((paragraph) => paragraph.replaceAll("\n", " ").includes(title)) + 1 : 0;
  const number = paragraphs.findIndex((paragraph) => DOCUMENT_NUMBER.test(paragraph));
  const body = paragraphs.slice(start, number < 0 ? undefined : number);
  if (/^Â?©/.test(body.at(-1) ?? "")) body.pop();
  // The author, where there is one, is a few words with no punctuation.
  return body.length > 1 && /^[\p{L} ,;'’-]{1,60}$/u.test(body[0]) ? body.slice(1) : body;
}

function fieldsOf(source: Element): Fields {
  const holder = holderOf(source);
  const title = lineOf(findAll(holder, isTitle)[0]);
  const header = findAll(holder, withClass(/^DocHeader$/i)).map(lineOf);
  const number = DOCUMENT_NUMBER.exec(
    lineOf(findAll(holder, withClass(/lblNodoc$/i))[0]) ?? paragraphsOf(holder).join("\n"),
  );
  const marked = findAll(holder, withClass(/^docOcurrContainer$/i)).flatMap((part) => paragraphsOf(part));
  return {
    id: number?.[0].replaceAll("Â", ""),
    title,
    date: dayWithin(header.join(" ")) ?? dayIfAny(number?.[1]),
    source: paragraphsOf(source)[0]?.split(/\n|, n[o°]/)[0],
    text: (marked.length > 0 ? marked : looseBodyOf(holder, title)).join("\n\n"),
  };
}

/** Europresse's HTML. Nothing for any other page. */
export function europresseArticles(page: Element): Fields[] {
  const sources = new Map(
    findAll(page, isSource)
      .map((source) => [holderOf(source), source] as const)
      .reverse(),
  );
  return [...sources.values()].reverse().map(fieldsOf);
}
