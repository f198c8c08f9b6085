/**
 * Parses, compiles, matches and inverts local grammars: token-level transducers whose outputs are sets, after
 * Senellart, "Locating noun phrases with finite state transducers" (1998). It knows nothing of people.
 *
 * - From text to expressions: `scan`, `parse`, `syntax`; `table`, `forms`, `entries` for the vocabulary; `unitex/`.
 * - Which graphs there are: `folder` (shipped), `own` (the user's), `library` (both), `grammar` (ready to read).
 * - To a `Program`, a network of states: `compile`, with `reach`, `spellings` and `phrases`.
 * - To a `Machine`, plain integers: `assemble`. It asks `readings`, `prospects`, `seconds` and `horizons` what each
 *   path needs of the tokens, and `circuit` gives each of those tests a bit.
 * - Reading a text: `reader` tokenizes it, `word-facts` and `rows` give each token its bits, and a `passage` runs
 *   `search`, which writes in the `chart`; `player` turns the winning path into a `Match`.
 * - Writing: `invert`, `paths`, `orthography`. Drawing: `boxes`, `draw`.
 * - What a change of grammars can touch: `outline`, `changes`, `requirement`.
 */

export { lineOf } from "./boxes.ts";
export { touchedBy } from "./changes.ts";
export { TooManyWays } from "./chart.ts";
export { drawGraph } from "./draw.ts";
export { GrammarError } from "./error.ts";
export { callsIn, choiceOf, partsOf, reachedFrom, rewrite } from "./expressions.ts";
export { knownLanguage, languages } from "./folder.ts";
export { type Form, parseForms } from "./forms.ts";
export { Grammar, loadGrammar, precompile } from "./grammar.ts";
export { invert, type Phrase } from "./invert.ts";
export { leftRecursions } from "./left-recursion.ts";
export { lengthsIn } from "./lengths.ts";
export { libraryOf, ownGraphs, workbenchExamples } from "./library.ts";
export { checkLimits } from "./limits.ts";
export { type Capture, captureOf, type Match, outputOf, type Stretch } from "./match.ts";
export { shielded, spelt } from "./orthography.ts";
export { grammarVersion, type Outline, presentOutline } from "./outline.ts";
export { OWN, type OwnFile, ownFiles, useOwnFiles, whenGrammarsChange } from "./own.ts";
export { FIRST_NAMES } from "./own-lexicon.ts";
export { parseExpression } from "./parse.ts";
export type { Passage } from "./passage.ts";
export { pathsOf } from "./paths.ts";
export { checkRegularExpressions } from "./regular-expressions.ts";
export { ANY_TEXT, allOf, phraseRequirement, type Requirement, requirementsIn, sizeOf } from "./requirement.ts";
export type { Example, Expression, Graph } from "./syntax.ts";
export { languageOfColumn, listIn, parseTable, type Row, readTable, shippedColumns } from "./table.ts";
export {
  calledFiles,
  dictionaryEntries,
  dictionaryName,
  isPartOfGraph,
  parseDela,
  unitexOutput,
} from "./unitex/index.ts";
