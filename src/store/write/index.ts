/** The write side: one change to the articles or the decisions, carried through every derived table. */
export {
  articlesAfter,
  findArticles,
  type KeptArticle,
  keptArticles,
  markAsRead,
  type ReadArticle,
  type Reading,
} from "./articles.ts";
export { applyChange, type ChangeSummary } from "./change.ts";
export { recordDecision, revokeDecision } from "./decisions.ts";
export { MOST_MENTIONS } from "./findings.ts";
export { type Writer, writing } from "./sql.ts";
export { refreshStatistics } from "./statistics.ts";
export {
  findMentions,
  findPerson,
  isClaimedElsewhere,
  personSetApart,
  type StoredMention,
  type StoredPerson,
} from "./subjects.ts";
