/**
 * Files to articles. Bytes are decoded in `decode.ts`, the format is told from the content, and every record passes
 * through `record.ts`. A new format is one file that exports a `Reader`, and one entry in the list of `read.ts`.
 */
export { parseDay } from "./day.ts";
export { decode, isEncoding } from "./decode.ts";
export { type Place, type Problem, placeOf, type ReadOptions, readArticles, STANDARD_INPUT } from "./read.ts";
export { parseLanguage } from "./record.ts";
