/**
 * Extracts and resolves with no database. Who is who depends on all the articles, so the first answer comes when the
 * last has been read; until then they wait in a spool, and names are resolved a share at a time.
 */
export { annotate, annotateAsJson } from "./annotate.ts";
export type { AnnotatedArticle, AnnotatedMention } from "./draft.ts";
