import type { Language } from "./language.ts";

/** A calendar day, `YYYY-MM-DD`. */
export type Day = string;

/** `YYYY`, `YYYY-MM` or `YYYY-MM-DD`: a date keeps the precision with which it was stated. */
export type StatedDate = string;

export interface Article {
  /** The id that the article came with. */
  id?: string;
  title?: string;
  text: string;
  date?: Day;
  language?: Language;
  source?: string;
  url?: string;
}
