import { nameKey, namesOf } from "./names.ts";
import { type Columns, FIELDS, type Field, type Fields } from "./reader.ts";

/** For each field that is there, the places of its possible columns, the likeliest first. */
export type Layout = Partial<Record<Field, number[]>>;

const STARTS_AS_HTML =
  /^\s*<(p|div|h\d|html|body|article|section|figure|blockquote|table|ul|ol|img|br|a|b|i|em|strong|span|!--|!doctype)[\s/>]/i;

/** `published: true` bears a name of the date, and is none. */
const isFilled = (cell: unknown): boolean => (cell ?? "") !== "" && typeof cell !== "boolean";

export function layoutOf(header: string[], columns: Columns): Layout {
  const keys = header.map((name) => nameKey(name.slice(0, 200)));
  const named = Object.values(columns).map(nameKey);
  const layout: Layout = {};
  for (const field of FIELDS) {
    const own = columns[field];
    const usual = namesOf(field).filter((name) => !named.includes(name));
    const places = (own ? [nameKey(own), ...usual] : usual).map((name) => keys.indexOf(name)).filter((at) => at >= 0);
    if (places.length > 0) layout[field] = places;
  }
  return layout;
}

/** Each field from the first of its columns that is filled. `header` tells which bodies are HTML. */
export function fieldsIn(cells: unknown[], header: string[], layout: Layout): Fields {
  const fields: Fields = {};
  for (const field of FIELDS) {
    const places = layout[field];
    if (!places) continue;
    const at = places.find((place) => isFilled(cells[place])) ?? places[0];
    const value = isFilled(cells[at]) ? cells[at] : "";
    // A column named exactly `text` is taken as it is, since offsets point into it.
    const isBody = field === "text" && typeof value === "string" && header[at] !== "text";
    if (isBody && (/html$/i.test(header[at]) || STARTS_AS_HTML.test(value))) fields.html = value;
    else fields[field] = value;
  }
  return fields;
}

export function noTextAmong(names: string[], kind: "column" | "field"): string {
  const shown = names.slice(0, 12).map((name) => name.slice(0, 40));
  return `no "text" ${kind} among ${JSON.stringify(shown)}; name it with --column text=NAME`;
}
