/** Parses, compiles, matches and inverts local grammars. It knows nothing of people. */
export { GrammarError } from "./error.ts";
export { languages } from "./folder.ts";
export { type Form, parseForms } from "./forms.ts";
export { listIn, type Row, readTable } from "./table.ts";
