import { tidy } from "../../text/index.ts";

export type QuestionErrorCode =
  | "BAD_CURSOR"
  | "BAD_GRAMMAR"
  | "BAD_PROPOSAL"
  | "LIMIT_REACHED"
  | "BAD_DATE"
  | "BAD_PAGE_SIZE"
  | "BAD_TEXT"
  | "UNKNOWN_ROLE";

/** A question that cannot be answered as it was put. The message is for whoever asked. */
export class QuestionError extends Error {
  readonly code: QuestionErrorCode;

  constructor(code: QuestionErrorCode, message: string) {
    super(message);
    this.name = "QuestionError";
    this.code = code;
  }
}

const LONGEST_PHRASE = 400;
export const LARGEST_INTEGER = 2 ** 31 - 1;

/** Postgres cannot take a NUL, even to compare it. */
export function checkedText(text: string): string {
  if (text.includes("\0")) throw new QuestionError("BAD_TEXT", "A text cannot hold the character U+0000.");
  return text;
}

/** A name, a role or a word, on one line. */
export function checkedPhrase(phrase: string): string {
  if (phrase.length > LONGEST_PHRASE) {
    throw new QuestionError("BAD_TEXT", `A phrase has at most ${LONGEST_PHRASE} characters, not ${phrase.length}.`);
  }
  return tidy(checkedText(phrase));
}

/** The number that an id stands for; null where no row can have it. */
export function rowId(id: string, largest: number = LARGEST_INTEGER): number | null {
  return /^\d{1,16}$/.test(id) && Number(id) <= largest ? Number(id) : null;
}
