/**
 * Unitex and INTEX resources: `.grf` graphs become graphs of the library, and DELAF or DELACF dictionaries its tables.
 * A construct with no counterpart here is an error that names it.
 */
export { dictionaryEntries, dictionaryName, isDictionary, parseDela } from "./dela.ts";
export { isPartOfGraph, unitexGraphs } from "./graphs.ts";
export { type Box, calledFiles, parseGrf } from "./grf.ts";
export { unitexOutput } from "./output.ts";
