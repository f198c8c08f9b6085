/**
 * Files to articles, and tables to files. In: `read.ts` unpacks and decodes the bytes, `recognise.ts` tells the format
 * from the content, that format's reader gives records, and `record.ts` checks each. A new format is one file that
 * exports `read`, and its sign in `recognise.ts`. Out: one writer a file, in `writers/`.
 */
export { type DateOrder, parseDay } from "./day.ts";
export { decode, isEncoding } from "./decode.ts";
export { isAddress } from "./download.ts";
export { parseLanguage } from "./language.ts";
export { type Problem, placeOf, readArticles } from "./read.ts";
export { type Columns, FIELDS } from "./reader.ts";
export { toArticle } from "./record.ts";
export { type Source, STANDARD_INPUT, sourcesAt } from "./sources.ts";
export { watchFeed } from "./watch.ts";
export { type Row, TABLE_FORMATS, type Table } from "./writers/index.ts";
