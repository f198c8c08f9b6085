const MARKS = /[\p{M}\u00ad\u200b-\u200d\u2060\ufeff]/gu;
const APOSTROPHES = /[’‘ʼ`´]/g;
const HYPHENS = /[\u2010\u2011]/g;
const PLAIN = /^[ -_a-~]*$/;

/** Words of ASCII and Latin-1 letters, with single spaces between. */
const TIDY = /^[!-_a-~À-ÿ]+(?: [!-_a-~À-ÿ]+)*$/;

/** Lower case, with no accent, and one kind of apostrophe and hyphen: the key under which spellings meet. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .replace(APOSTROPHES, "'")
    .normalize("NFD")
    .replace(MARKS, "")
    .replace(HYPHENS, "-")
    .toLowerCase()
    .replaceAll("œ", "oe")
    .replaceAll("æ", "ae");
}

/** The text as it would be printed on one line: composed accents, single spaces, no invisible characters. */
export function tidy(text: string): string {
  if (TIDY.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .replace(APOSTROPHES, "'")
    .replace(HYPHENS, "-")
    .normalize("NFC")
    .trim();
}
