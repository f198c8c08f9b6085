import { sectorsCombine } from "../occupation/index.ts";
import { YEAR } from "./days.ts";
import { type Group, genderOf, type SeenPost } from "./group.ts";
import { namesClash } from "./name-likeness.ts";
import { areElsewhere, describes, isPublicOffice, type Post, shareOrganisation } from "./posts.ts";

const LONGEST_CAREER = 70 * YEAR;
/** Two posts seen further apart than this may have been held in turn. */
const CHANGE_OF_CAREER = 5 * YEAR;
const CHANGE_OF_POST = 30;
const RARE = 10;

function somePair(a: Group, b: Group, holds: (x: SeenPost, y: SeenPost) => boolean): boolean {
  for (const x of a.posts) for (const y of b.posts) if (holds(x, y)) return true;
  return false;
}

/** The days between the sightings of two posts: negative where they overlap, infinite where one is never current. */
function daysBetween(x: SeenPost, y: SeenPost): number {
  return Math.max(x.first - y.last, y.first - x.last);
}

function areAlike(x: Post, y: Post): boolean {
  return describes(x, y) || describes(y, x);
}

/** One post, or one employer: hardly a coincidence between namesakes. */
export function sharePost(a: Group, b: Group): boolean {
  return somePair(a, b, ({ post: x }, { post: y }) => {
    if (shareOrganisation(x, y)) return true;
    const [general, specific] = describes(x, y) ? [x, y] : describes(y, x) ? [y, x] : [];
    if (!general || !specific) return false;
    return general.sited || general.single || (specific.national && (specific.single || x.key === y.key));
  });
}

export function serveOneState(a: Group, b: Group): boolean {
  return somePair(a, b, ({ post: x }, { post: y }) => {
    return isPublicOffice(x) && isPublicOffice(y) && x.country !== null && x.country === y.country;
  });
}

/** The same trade, or public life in the same country. */
export function shareCalling(a: Group, b: Group): boolean {
  return somePair(a, b, (x, y) => areAlike(x.post, y.post)) || serveOneState(a, b);
}

/** The posts that tell a walk of life, but for rare ones: a slip must not be a bridge to a namesake. */
function mainCallings({ posts }: Group): SeenPost[] {
  const telling = posts.filter(({ post }) => post.sectors.length > 0);
  const most = telling.reduce((proofs, seen) => Math.max(proofs, seen.proofs), 0);
  return telling.filter(({ proofs }) => proofs * RARE > most);
}

function sectorsClash(a: Group, b: Group): boolean {
  const [ours, theirs] = [mainCallings(a), mainCallings(b)];
  const combine = (x: SeenPost, y: SeenPost): boolean => {
    const inTurn = daysBetween(x, y) > CHANGE_OF_CAREER;
    return x.post.sectors.some((one) => y.post.sectors.some((other) => sectorsCombine(one, other, inTurn)));
  };
  return ours.length > 0 && theirs.length > 0 && !ours.some((x) => theirs.some((y) => combine(x, y)));
}

function countriesClash(a: Group, b: Group): boolean {
  const known = ({ post }: SeenPost): boolean =>
    post.country !== null && isPublicOffice(post) && !post.value.features.includes("body:central-bank");
  return (
    somePair(a, b, (x, y) => known(x) && known(y)) &&
    !somePair(a, b, (x, y) => x.post.country !== null && x.post.country === y.post.country)
  );
}

/** A member of a government does not run a company meanwhile. */
function heldWhileInOffice(office: SeenPost, other: SeenPost): boolean {
  const { national, single } = office.post;
  const { sectors, organisations } = other.post;
  if (!national || !single || other.changes || other.first > other.last) return false;
  const isCompany = organisations.length > 0 && sectors.length === 1 && sectors[0] === "business";
  return isCompany && office.first <= other.first && other.last <= office.last;
}

function heldAtOnceElsewhere(x: SeenPost, y: SeenPost): boolean {
  if (heldWhileInOffice(x, y) || heldWhileInOffice(y, x)) return true;
  if (x.changes || y.changes || daysBetween(x, y) > CHANGE_OF_POST) return false;
  return x.post.exclusive.some((role) => y.post.exclusive.includes(role)) && areElsewhere(x.post, y.post);
}

/** What no shared post can outweigh: Jr. and Sr., two middle initials, or more than a lifetime between them. */
export function cannotBeOne(a: Group, b: Group): boolean {
  if (a.names.some((x) => b.names.some((y) => namesClash(x, y)))) return true;
  return somePair(a, b, (x, y) => daysBetween(x, y) > LONGEST_CAREER && daysBetween(x, y) < Infinity);
}

export function gendersClash(a: Group, b: Group): boolean {
  const [x, y] = [genderOf(a), genderOf(b)];
  return x !== null && y !== null && x !== y;
}

/** Whether two groups that share no post look like two people. */
export function disagree(a: Group, b: Group): boolean {
  return gendersClash(a, b) || sectorsClash(a, b) || countriesClash(a, b) || somePair(a, b, heldAtOnceElsewhere);
}

/** The years between the nearest sightings of two groups; none where either is undated. */
export function yearsApart(a: Group, b: Group): number {
  let years = Infinity;
  for (const x of a.years) for (const y of b.years) years = Math.min(years, Math.abs(x.year - y.year));
  return years === Infinity ? 0 : years;
}

/** The cosine of the two groups' keywords, from 0 to 1. */
export function contextLikeness(a: Group, b: Group): number {
  if (!a.keywords || !b.keywords) return 0;
  const [few, many] = a.keywords.size < b.keywords.size ? [a.keywords, b.keywords] : [b.keywords, a.keywords];
  let product = 0;
  for (const [keyword, count] of few) product += count * (many.get(keyword) ?? 0);
  return product === 0 ? 0 : product / Math.sqrt(a.keywordSquares * b.keywordSquares);
}
