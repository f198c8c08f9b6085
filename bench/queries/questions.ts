import type { Database } from "../../src/store/index.ts";
import { translateLabel } from "../../src/transfer/index.ts";

export interface Sample {
  id: number;
  name: string;
  surname: string;
  /** One of the person's posts, in English or French. */
  post: string;
  /** A day on which they held it. */
  day: string;
  /** Not tied to the person. */
  broadRole: string;
}

export interface Question {
  name: string;
  query: string;
  variables(sample: Sample): object;
}

const BROAD_ROLES = ["minister", "spokesman", "lawyer", "mayor", "prime minister", "chairman", "analyst", "économiste"];

const PERSON = "id name gender storyCount firstSeen lastSeen";
const TENURE = "id status runsFrom runsUntil statedStart storyCount occupation { label }";
const WHO_IS = `query ($name: String!) { answer: whoIs(name: $name) { ${PERSON} } }`;
const HISTORY = `query ($id: ID!) { answer: person(id: $id) { name occupationHistory { ${TENURE} } } }`;
const HOLDERS = `query ($role: String!, $on: Date) {
  answer: holdersOf(role: $role, on: $on) { edges { node { ${TENURE} person { id name } } } pageInfo { endCursor } } }`;
export const MENTIONS = `query ($about: String!, $after: String, $order: DateOrder) {
  answer: mentions(about: $about, after: $after, order: $order) {
    edges { node { id text sentence { text } person { id name } article { title date source } } }
    pageInfo { endCursor } } }`;

export const QUESTIONS: Question[] = [
  { name: "who-is, by full name", query: WHO_IS, variables: ({ name }) => ({ name }) },
  { name: "who-is, by surname", query: WHO_IS, variables: ({ surname }) => ({ name: surname }) },
  { name: "history", query: HISTORY, variables: ({ id }) => ({ id }) },
  { name: "holders of a post", query: HOLDERS, variables: ({ post }) => ({ role: post }) },
  { name: "holders of a post on a day", query: HOLDERS, variables: ({ post, day }) => ({ role: post, on: day }) },
  { name: "holders of a broad role", query: HOLDERS, variables: ({ broadRole }) => ({ role: broadRole }) },
  { name: "mentions of a person", query: MENTIONS, variables: ({ name }) => ({ about: name }) },
  { name: "mentions of a post", query: MENTIONS, variables: ({ post }) => ({ about: post, order: "NEWEST_FIRST" }) },
  { name: "mentions of a broad role", query: MENTIONS, variables: ({ broadRole }) => ({ about: broadRole }) },
];

/** Dated tenures, half drawn in proportion to their mentions and half evenly. The draw is the same at each run. */
export async function samplesOf({ pool }: Database, count: number): Promise<Sample[]> {
  const drawn = (seed: number, weight: string): string => `
    SELECT p.id, p.name, t.features, t.spellings, t.runs_from::text AS day, hashint4(t.id + ${seed}) AS turn
    FROM tenure t JOIN person p ON p.id = t.person_id
    WHERE t.runs_from < t.runs_until AND t.mention_count > 0 AND p.name LIKE '% %'
    ORDER BY -ln((hashint4extended(t.id, ${seed}) & 16777215) / 16777216.0::float8 + 1e-9) / ${weight} LIMIT $1`;
  const { rows } = await pool.query(`(${drawn(1, "t.mention_count")}) UNION ALL (${drawn(2, "1")}) ORDER BY turn`, [
    Math.ceil(count / 2),
  ]);
  return rows.map(({ id, name, features, spellings, day }, at) => ({
    id,
    name,
    surname: name.split(" ").at(-1),
    post: translateLabel({ features, spellings }, at % 3 === 0 ? "fr" : "en"),
    day,
    broadRole: BROAD_ROLES[at % BROAD_ROLES.length],
  }));
}
