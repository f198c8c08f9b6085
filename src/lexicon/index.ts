/**
 * The words of each language, held in minimal acyclic automata: their classes, readings and corrections.
 * `scripts/lexicon` compiles the word lists; at run time a lexicon is one file, used as it is read.
 */
export { classMask, WORD_CLASSES } from "./classes.ts";
export { compileLexicon, type LexiconSource, type WordEntry } from "./compile.ts";
export type { Correction } from "./corrections.ts";
export { editDistance } from "./edit-distance.ts";
export { type Lexicon, openLexicon } from "./lexicon.ts";
export { lexiconPath, loadLexicon } from "./load.ts";
export { type Reading, wordKey } from "./reading.ts";
