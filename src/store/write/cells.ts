/** An array is an SQL array; a JSON column takes `json(value)`. */
export type Value = string | number | boolean | null | (string | number)[] | { toJSON(): unknown };

/** Column names and their values. */
export type Row = Record<string, Value>;

class Json {
  readonly value: unknown;
  constructor(value: unknown) {
    this.value = value;
  }
  toJSON(): unknown {
    return this.value;
  }
}

export function json(value: unknown): Value {
  return new Json(value);
}

const SPECIAL = /[\\\t\n\r]/;
const SPECIAL_IN_ARRAY = /["\\]/;

function escaped(text: string): string {
  if (!SPECIAL.test(text)) return text;
  // Four plain searches are several times quicker than one pattern with a callback.
  return text.replaceAll("\\", "\\\\").replaceAll("\t", "\\t").replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}

function arrayLiteral(items: (string | number)[]): string {
  if (typeof items[0] !== "string") return `{${items.join()}}`;
  const texts = items as string[];
  const safe = SPECIAL_IN_ARRAY.test(texts.join("")) ? texts.map((text) => text.replace(/["\\]/g, "\\$&")) : texts;
  return `{"${safe.join('","')}"}`;
}

function cell(value: Value): string {
  if (typeof value === "string") return escaped(value);
  if (value === null) return "\\N";
  if (typeof value !== "object") return `${value}`;
  return escaped(Array.isArray(value) ? arrayLiteral(value) : JSON.stringify(value.toJSON()));
}

/** Values as a line of COPY's text format, or a stretch of one. */
export function cells(values: Value[]): string {
  return values.map(cell).join("\t");
}
