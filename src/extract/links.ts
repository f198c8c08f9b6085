import type { Match, Stretch } from "../grammar/index.ts";
import type { Candidate, Chunk, Sheet } from "./chunks.ts";

/** A reading of the sentence in which a candidate holds an occupation. */
export interface Attachment {
  candidate: Candidate;
  occupation: Chunk;
  match: Match;
}

/** Every attachment that the link graphs allow, rival ones included. */
export function findAttachments({ passage, occupations, candidates }: Sheet): Attachment[] {
  if (occupations.length === 0 || candidates.length === 0) return [];
  const occupationAt = new Map(occupations.map((chunk) => [chunk.from, chunk]));
  const outer = candidates.filter(({ inner }) => !inner);
  const candidateAt = new Map(outer.map((candidate) => [candidate.from, candidate]));
  const sentenceOf = ({ from }: Stretch): number => passage.sentenceAt(from).from;
  const beside = (anchors: Stretch[], others: Stretch[]): Stretch[] => {
    const sentences = new Set(others.map(sentenceOf));
    return anchors.filter((anchor) => sentences.has(sentenceOf(anchor)));
  };
  const matches = [
    ...beside(occupations, outer).map(({ from }) => passage.match("OccupationFirst", from)),
    ...beside(outer, occupations).map(({ from }) => passage.match("NameFirst", from)),
  ];
  return matches.flatMap((match) => {
    if (!match) return [];
    const names = match.captures.flatMap(({ label, from }) => (label === "name" && candidateAt.get(from)) || []);
    const posts = match.captures.flatMap(({ label, from }) => (label === "post" && occupationAt.get(from)) || []);
    return posts.flatMap((occupation) => {
      // Only a plural is shared by a list of names; a singular goes to the nearest of them.
      const nearest = names[0]?.from > occupation.from ? names.slice(0, 1) : names.slice(-1);
      if (isPlural(occupation) && names.length === 1 && !match.outputs.includes("list:member")) return [];
      return (isPlural(occupation) ? names : nearest).map((candidate) => ({ candidate, occupation, match }));
    });
  });
}

export function isPlural({ capture }: Chunk): boolean {
  return capture.outputs.includes("form:plural");
}

/**
 * Gives each occupation to the heaviest match that claims it. In "the mayor, Ivo Renk, the prefect, Mara Velt", two
 * names claim the prefect: one that a match has served already gives way to one that has nothing.
 */
export function settleAttachments(attachments: Attachment[]): Attachment[] {
  const claims = new Map<Chunk, Attachment[]>();
  for (const attachment of attachments)
    claims.set(attachment.occupation, [...(claims.get(attachment.occupation) ?? []), attachment]);
  const served = new Map<Candidate, Match>();
  const settled: Attachment[] = [];
  const strength = ({ candidate, match }: Attachment): number =>
    match.weight - ((served.get(candidate)?.label ?? match.label) === match.label ? 0 : SERVED_PENALTY);
  for (const [occupation, rivals] of [...claims].sort(([a], [b]) => a.from - b.from)) {
    const best = rivals.reduce((a, b) => (strength(b) > strength(a) ? b : a));
    const winners = isPlural(occupation) ? rivals.filter(({ match }) => match === best.match) : [best];
    for (const { candidate, match } of winners) if (!served.has(candidate)) served.set(candidate, match);
    settled.push(...winners);
  }
  return settled;
}

const SERVED_PENALTY = 2;
