import { Parser } from "htmlparser2";
import { DOCUMENT_LIMIT, longerThan, NESTING_LIMIT, RECORD_LIMIT, Refusal, TOO_DEEP } from "./limits.ts";
import type { Entry, Fields } from "./reader.ts";

/** An element of XML or HTML. The parser reads no DTD, so no declared entity is expanded and nothing is fetched. */
export interface Element {
  /** In lower case, without its prefix. */
  name: string;
  prefix: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
  parent?: Element;
}

function elementOf(tag: string, attributes: Record<string, string>, parent?: Element): Element {
  const colon = tag.indexOf(":");
  return { name: tag.slice(colon + 1), prefix: tag.slice(0, Math.max(colon, 0)), attributes, children: [], parent };
}

function addText({ children }: Element, text: string): void {
  if (typeof children.at(-1) === "string") children[children.length - 1] += text;
  else children.push(text);
}

export function parseHtml(html: string): Element {
  const root = elementOf("", {});
  let [current, depth] = [root, 0];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (++depth > NESTING_LIMIT) throw new Refusal(`the HTML is ${TOO_DEEP}`);
        const element = elementOf(tag, attributes, current);
        current.children.push(element);
        current = element;
      },
      onclosetag() {
        [current, depth] = [current.parent ?? root, depth - 1];
      },
      ontext: (text) => addText(current, text),
    },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return root;
}

/**
 * Streams the outermost elements with one of the `names` through `recordsOf`. What stood before them in their parents
 * can be reached through `parent`; they themselves are dropped once read.
 */
export async function* xmlRecords(
  pieces: AsyncIterable<string>,
  names: string[],
  recordsOf: (element: Element) => Fields[],
): AsyncIterable<Entry> {
  const root = elementOf("", {});
  const entries: Entry[] = [];
  let record: { element: Element; line: number; start: number; fault?: string } | undefined;
  let [current, depth, line, length, lastEnd] = [root, 0, 1, 0, 0];

  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element = elementOf(tag, attributes, current);
        if (++depth > NESTING_LIMIT) {
          if (!record || depth > NESTING_LIMIT * 4) throw new Refusal(`the XML on line ${line} is ${TOO_DEEP}`);
          record.fault = TOO_DEEP;
        }
        if (!record && names.includes(element.name)) record = { element, line, start: length };
        else if (!record?.fault) current.children.push(element);
        current = element;
      },
      onclosetag() {
        if (record?.element === current) {
          const { line, fault } = record;
          if (fault) entries.push({ line, cause: `the item is ${fault}` });
          else for (const fields of recordsOf(current)) entries.push({ line, record: fields });
          [record, lastEnd] = [undefined, length];
        }
        [current, depth] = [current.parent ?? root, depth - 1];
      },
      ontext(text) {
        if (record ? !record.fault : text.trim() !== "") addText(current, text);
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );

  for await (const piece of pieces) {
    try {
      for (const part of piece.split(/(?<=\n)/)) {
        length += part.length;
        if (record && length - record.start > RECORD_LIMIT) record.fault = longerThan(RECORD_LIMIT);
        if (length - lastEnd > DOCUMENT_LIMIT) throw new Refusal(`an XML element is ${longerThan(DOCUMENT_LIMIT)}`);
        parser.write(part);
        if (part.endsWith("\n")) line++;
      }
    } finally {
      yield* entries.splice(0);
    }
  }
  if (depth > 0) yield { line: record?.line ?? line, cause: "the XML is not closed: the file may be cut short" };
}

export function childrenOf(element: Element | undefined, name?: string): Element[] {
  return (element?.children ?? []).filter(
    (child): child is Element => typeof child !== "string" && (name === undefined || child.name === name),
  );
}

/** The outermost descendants that have the name or pass the test, in document order. */
export function findAll(element: Element | undefined, wanted: string | ((element: Element) => boolean)): Element[] {
  const found: Element[] = [];
  const visit = (parent: Element | undefined): void => {
    for (const child of childrenOf(parent)) {
      if (typeof wanted === "string" ? child.name === wanted : wanted(child)) found.push(child);
      else visit(child);
    }
  };
  visit(element);
  return found;
}

/** The first descendant with the first name, then its first with the second, and so on. */
export function find(element: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce<Element | undefined>((from, name) => findAll(from, name)[0], element);
}

export function withClass(pattern: RegExp): (element: Element) => boolean {
  return ({ attributes }) => (attributes.class ?? "").split(/\s+/).some((name) => pattern.test(name));
}

/** The value of `xml:lang` that holds for an element. */
export function languageAt(element: Element | undefined): string | undefined {
  return element && (element.attributes["xml:lang"] ?? languageAt(element.parent));
}
