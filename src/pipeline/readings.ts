import type { Extraction } from "../extract/index.ts";
import { grammarVersion } from "../grammar/index.ts";
import { type KeptArticle, MOST_MENTIONS, type Reading } from "../store/index.ts";
import { read } from "./admit.ts";

/** The article as the store takes it, or why it cannot be read. */
export function readingOf(kept: KeptArticle, extraction: Extraction | string = read(kept.article)): Reading | string {
  if (typeof extraction === "string") return extraction;
  if (extraction.mentions.length > MOST_MENTIONS) return `the article has over ${MOST_MENTIONS} mentions; cut it up`;
  return { ...kept, extraction, grammarVersion: grammarVersion() };
}

/** For an article that the base has already accepted. */
export function reread(kept: KeptArticle): Reading {
  const reading = readingOf(kept);
  if (typeof reading === "string")
    throw new Error(`cannot read the article ${kept.article.id ?? kept.key} again: ${reading}`);
  return reading;
}
