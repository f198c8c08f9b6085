/** What the grammar workbench keeps: the user's own files, the inverted index, proposals, and outlines of past grammars. */
export { forgetUnusedOutlines, type GrammarStatus, grammarStatus, outlineOf, recordOutline } from "./outlines.ts";
export { storeOwnFiles } from "./own-files.ts";
export * from "./proposals.ts";
export { type StoredText, storedTexts } from "./texts.ts";
export { articlesMeeting, countsMeeting, indexWords, wordsOfArticle } from "./word-index.ts";
