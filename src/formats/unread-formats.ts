import type { Sample } from "./reader.ts";

/** The name of a format that has no reader, and whose file would make nonsense as one article of plain text. */
export function unreadFormatOf({ extension, head }: Sample): string | undefined {
  if (head.startsWith("\x1f")) return "gzip";
  if (head.startsWith("PK\x03\x04")) return "a zip archive or an office document";
  if (head.startsWith("%PDF-")) return "PDF";
  if (head.startsWith("{\\rtf")) return "RTF";
  if (head.split("\0").length > 3 + head.length / 500) return "a binary file";
  if (
    /^\s*<(\?xml|!|[a-z][\w:.-]*(\s+[\w:.-]+=|\s*>\s*<))/i.test(head) ||
    /^\.(x?html?|xml|rss|atom)$/.test(extension)
  ) {
    return "XML or HTML";
  }
  if (/^\s*(\[\s*)?\{\s*"/.test(head) || extension === ".json") return "JSON without one article a line";
  const header = /^(?=.*\btext\b)"?\w*"?([,;\t]"?\w+"?)+\n/i;
  if (header.test(head) || extension === ".csv" || extension === ".tsv") return "a table";
  return undefined;
}
