/**
 * Parses, compiles, matches and inverts local grammars: token-level transducers whose outputs are sets, after
 * Senellart, "Locating noun phrases with finite state transducers" (1998). It knows nothing of people.
 */

export { lineOf } from "./boxes.ts";
export { touchedBy } from "./changes.ts";
export { drawGraph } from "./draw.ts";
export { GrammarError } from "./error.ts";
export { callsIn, choiceOf, partsOf, reachedFrom, rewrite } from "./expressions.ts";
export { knownLanguage, languages } from "./folder.ts";
export { type Form, parseForms } from "./forms.ts";
export { Grammar, loadGrammar, precompile } from "./grammar.ts";
export { invert, type Phrase } from "./invert.ts";
export { libraryOf, ownGraphs, workbenchExamples } from "./library.ts";
export { checkLimits, checkRegularExpressions, leftRecursions, lengthsIn } from "./limits.ts";
export { type Capture, captureOf, type Match, outputOf, type Stretch } from "./match.ts";
export { shielded, spelt } from "./orthography.ts";
export { grammarVersion, type Outline, presentOutline } from "./outline.ts";
export { OWN, type OwnFile, ownFiles, useOwnFiles, whenGrammarsChange } from "./own.ts";
export { FIRST_NAMES } from "./own-lexicon.ts";
export { parseExpression } from "./parse.ts";
export type { Passage } from "./passage.ts";
export { pathsOf } from "./paths.ts";
export { ANY_TEXT, allOf, phraseRequirement, type Requirement, requirementsIn, sizeOf } from "./requirement.ts";
export type { Example, Expression, Graph } from "./syntax.ts";
export { languageOfColumn, listIn, parseTable, type Row, readTable, shippedColumns } from "./table.ts";
export { calledFiles, dictionaryEntries, dictionaryName, parseDela, unitexOutput } from "./unitex/index.ts";
