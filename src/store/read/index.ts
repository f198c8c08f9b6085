/**
 * The questions that a base answers, for the API and the commands alike.
 *
 * A function that takes a list of keys answers for each of them, in their order, with a fixed number of statements.
 * Prisma reads the rows; SQL picks them where that takes a keyset or a limit for each key.
 */
export { type ArticleRow, articlesByExternalId, articlesById, articleTexts } from "./articles.ts";
export { confirmedByArticles } from "./attested.ts";
export { dayOf, isDay } from "./days.ts";
export { type DecisionRow, decisionCount, decisionPage, decisionsById } from "./decisions.ts";
export { type HolderRequest, holderCounts, holderPages } from "./holders.ts";
export { hyponymsInBase } from "./hyponyms.ts";
export { checkedPhrase, checkedText, QuestionError, type QuestionErrorCode, rowId } from "./input.ts";
export { type Interpretation, interpret, roleNamed, subjectAbout, subjectInRole, whoIs } from "./interpret.ts";
export { articleCounts, type MonthCount, mentionCounts, monthCounts } from "./mention-counts.ts";
export { articlePages, type CoverageRequest, mentionPages } from "./mention-pages.ts";
export {
  linkOf,
  type MentionRow,
  mentionsById,
  mentionsInArticles,
  occupationsIn,
  type PersonLink,
  type TenureLinkRow,
  tenureLinksOf,
} from "./mentions.ts";
export {
  bestAttestedPeople,
  bestAttestedPosts,
  largestSources,
  type Overview,
  overviewOf,
  type SourceRow,
} from "./overview.ts";
export { DEFAULT_PAGE_SIZE, LARGEST_PAGE, type Page, pageSize } from "./page.ts";
export { homonymsOf, namesOf, type PersonRow, peopleById, type WordingRow, wordingsOf } from "./people.ts";
export type { Subject } from "./subject.ts";
export { concurrentWith, neighboursOf, successionsOf } from "./succession.ts";
export { type Suggestion, suggest } from "./suggest.ts";
export { type TableFilter, tableRows } from "./tables.ts";
export { occupationOf, oldestFirst, runsOn, type TenureRow, tenuresById, tenuresOfPeople } from "./tenures.ts";
export { type Totals, totalsOf } from "./totals.ts";
