/**
 * One article to its mentions and people. The graphs cut sentences into chunks; the article's evidence decides which
 * names are people's; link graphs give them their posts; then partial names and lone occupations are tied to them.
 */

export { readChunks } from "./chunks.ts";
export { ENTRY_POINTS } from "./entry-points.ts";
export { checkGrammars, summarise } from "./examples.ts";
export { extract } from "./extract.ts";
export type { Extraction, Figure, Link, Mention, MentionedOccupation, Part, PersonName } from "./extraction.ts";
export { languageOf, UnsupportedLanguageError } from "./language.ts";
export { type AskedName, parseName, parseQuestion, type Question } from "./question.ts";
export { LAYERS, readSheets } from "./sheets.ts";
