/** The name of a folder in `grammars/`: a two-letter ISO 639-1 code. */
export type Language = string;
