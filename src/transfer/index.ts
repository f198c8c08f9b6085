/**
 * Translation: by inverting the grammars where they can say all of a phrase, and else by implicit transfer, after
 * Senellart, Plitt, Bailly and Cardoso, "Resource Alignment and Implicit Transfer" (2001). A dictionary of lemmas and a
 * list of patterns propose translations, part by part; what the target language's own resources describe ranks first.
 */
export { alignTerms, type GlossaryEntry } from "./align.ts";
export { vocabularyGaps } from "./gaps.ts";
export { translateLabel } from "./label.ts";
export type { Alignment } from "./piece.ts";
export { translateOccupation } from "./translate.ts";
export { confirmTranslations, type Translation } from "./translation.ts";
