/**
 * Parses, compiles, matches and inverts local grammars: token-level transducers whose outputs are sets, after
 * Senellart, "Locating noun phrases with finite state transducers" (1998). It knows nothing of people.
 */
export { GrammarError } from "./error.ts";
export { languages } from "./folder.ts";
export { type Form, parseForms } from "./forms.ts";
export { Grammar, loadGrammar } from "./grammar.ts";
export { invert, type Phrase } from "./invert.ts";
export { type Capture, captureOf, type Match, outputOf, type Stretch, type Variable } from "./match.ts";
export { shielded, spelt } from "./orthography.ts";
export type { Passage } from "./passage.ts";
export { pathsOf } from "./paths.ts";
export type { Example } from "./syntax.ts";
export { listIn, parseTable, type Row, readTable } from "./table.ts";
