import type { Article, Language } from "../text/index.ts";
import { parseDay } from "./day.ts";

/** The article of a record. Throws if a field is wrong; other fields are ignored, and null or blank means absent. */
export function toArticle(record: unknown): Article {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new Error(`expected an object with a "text" field, found ${kindOf(record)}`);
  }
  const fields = record as Record<string, unknown>;
  if (fields.text === undefined) {
    const names = Object.keys(fields).slice(0, 10);
    throw new Error(`no "text" field among ${JSON.stringify(names.map((name) => name.slice(0, 40)))}`);
  }
  const text = stringIn(fields, "text");
  const title = stringIn(fields, "title");
  if (text === undefined && title === undefined) throw new Error('"text" is empty, and there is no title');
  const date = stringIn(fields, "date");
  const language = stringIn(fields, "language");

  const optional = {
    id: Number.isSafeInteger(fields.id) ? String(fields.id) : stringIn(fields, "id")?.trim(),
    title,
    date: date && parseDay(date),
    language: language && parseLanguage(language),
    source: stringIn(fields, "source")?.trim(),
    url: stringIn(fields, "url")?.trim(),
  };
  return { ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value)), text: text ?? "" };
}

/** The language of a tag such as `fr`, `FR` or `fr-CA`. Throws on any other text. */
export function parseLanguage(tag: string): Language {
  const code = /^([a-z]{2})(?:[-_][\w-]+)?$/i.exec(tag.trim())?.[1];
  if (!code) throw new Error(`the language ${JSON.stringify(tag.slice(0, 40))} is not a two-letter code such as "fr"`);
  return code.toLowerCase();
}

function stringIn(fields: Record<string, unknown>, name: string): string | undefined {
  const value = fields[name];
  if (value === undefined || value === null) return undefined;
  if (typeof value !== "string") throw new Error(`"${name}" must be a string, not ${kindOf(value)}`);
  // Postgres stores neither NUL nor half a surrogate pair. One character stands for each, so offsets hold.
  const storable = value.replaceAll("\0", " ").toWellFormed();
  return storable.trim() === "" ? undefined : storable;
}

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}
