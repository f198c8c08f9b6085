/**
 * People and tenures across articles, as pure functions of the set of articles and of editors' decisions.
 *
 * An article's figures add up into profiles. A circle of related names resolves into people, a person's claims fold into
 * holdings, the holdings of one seat cut each other into tenures, and each profile is placed in those tenures.
 * `annotate` runs these steps over everything; the store runs them over what has changed.
 */
export { articlesOf, blocksOf, personAnchor } from "./anchors.ts";
export { articleDigest, articleKey, storyKey } from "./article-keys.ts";
export { type Attribution, attributionOf, type Placed, type TenureLink } from "./attribution.ts";
export { contestedProfiles } from "./block.ts";
export { neighbours, reach } from "./circles.ts";
export { best, compareText, groupBy, sameData, sum } from "./collections.ts";
export { type DayNumber, dayNumber, dayText, NO_DAY } from "./days.ts";
export { type Evidence, evidenceOf, type RuledExtraction } from "./evidence.ts";
export { type Appearance, resolveFigures } from "./figures.ts";
export { careerOf, type Holding, vacatedPosts } from "./holdings.ts";
export { homesAmong, marksOf, type Presence, presenceOf } from "./homes.ts";
export { memo } from "./memo.ts";
export { blockKey, soundOf, surnameKey } from "./name-keys.ts";
export { exactKey, nameFits } from "./name-likeness.ts";
export { type Identity, resolvePeople } from "./people.ts";
export { type PersonLink, personLink } from "./person-link.ts";
export {
  type KnownTenure,
  type Period,
  periodOn,
  placer,
} from "./placement.ts";
export { bestName, type Match, matchesOf, matchFor, type Portrait, portraitOf } from "./portrait.ts";
export { holdingKey, samePost, seatOf } from "./posts.ts";
export { addToTally, type Profile, pooledAgain, proofsOf, singleOut } from "./profile.ts";
export {
  byFiling,
  enter,
  type Filing,
  type FirstName,
  filingKey,
  filingOf,
  firstNameAmong,
  firstNameWord,
  hasThrongOfSurnames,
  isCrowded,
  nameOf,
  type Register,
  SHORT,
  type Surname,
  standingOfSurname,
  wordOf,
} from "./register.ts";
export {
  applyToArticle,
  type Decision,
  type MentionAnchor,
  mentionAnchors,
  type PersonAnchor,
  type Ruling,
} from "./rulings.ts";
export { namelessPost, placeNameless } from "./sole-holder.ts";
export { type Tenure, tenuresOf } from "./tenures.ts";
export { usesOf } from "./uses.ts";
