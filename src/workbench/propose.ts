import { setImmediate } from "node:timers/promises";
import {
  type Expression,
  type Graph,
  libraryOf,
  partsOf,
  phraseRequirement,
  reachedFrom,
  rewrite,
} from "../grammar/index.ts";
import {
  adoptOwnFiles,
  type Candidate,
  countsMeeting,
  type Database,
  type ProposalKind,
  queueProposals,
  type StoredText,
  storedTexts,
  writing,
} from "../store/index.ts";
import type { Language } from "../text/index.ts";
import { lineAt } from "./lines.ts";
import { runnerOf, scanAll } from "./runner.ts";
import { Tally } from "./tally.ts";

export type ProposedKind = Exclude<ProposalKind, "TERM">;

const table =
  (name: string, column: string | null = null) =>
  (part: Expression): boolean =>
    part.kind === "table" && part.table === name && part.column === column;

/** For each kind, the slot that becomes a variable in `<stem>Frame`. What the variable reads is `<stem>Shape`. */
const SLOTS: Record<ProposedKind, { stem: string; isSlot: (part: Expression) => boolean }> = {
  OCCUPATION: { stem: "Occupation", isSlot: table("role") },
  PORTFOLIO: { stem: "Portfolio", isSlot: table("field") },
  ORGANISATION: { stem: "Organisation", isSlot: table("org") },
  COUNTRY: { stem: "Country", isSlot: table("country") },
  NATIONALITY: { stem: "Nationality", isSlot: table("country", "demonym") },
  FIRST_NAME: {
    stem: "FirstName",
    isSlot: (part) =>
      part.kind === "mask" && part.conditions.some(({ name, negated }) => name === "first-name" && !negated),
  },
};
export const PROPOSED_KINDS = Object.keys(SLOTS) as ProposedKind[];
export const PROPOSAL_GRAPHS: string[] = Object.values(SLOTS).flatMap(({ stem }) => [
  `${stem}Frame`,
  `${stem}Shape`,
  `${stem}Listed`,
]);

const MOST_A_KIND = 2000;
const VARIABLE = "entry";

/** Copies of a frame and of the graphs that lead from it to the slot, with the variable in its place. Contexts keep the table. */
function withVariable(kind: ProposedKind, library: Map<string, Graph>): Graph[] {
  const { stem, isSlot } = SLOTS[kind];
  const leadsToSlot = (name: string): boolean =>
    reachedFrom([name], library).some(({ body }) => partsOf(body).some(isSlot));
  const copied = new Set([`${stem}Frame`]);
  const copies: Graph[] = [];
  for (const name of copied) {
    const { body, at } = library.get(name) as Graph;
    const varied = rewrite(body, (part) => {
      if (isSlot(part))
        return { kind: "group", role: "capture", label: VARIABLE, item: { kind: "call", graph: `${stem}Shape`, at } };
      if (part.kind !== "call" || !leadsToSlot(part.graph)) return part.kind === "context" ? part : null;
      copied.add(part.graph);
      return { ...part, graph: `${part.graph} ${kind}` };
    });
    copies.push({ name: `${name} ${kind}`, body: varied, at });
  }
  return copies;
}

/** What the variables read in some articles, and no table lists. */
export function finder(
  language: Language,
  kinds: ProposedKind[],
  library: Map<string, Graph> = libraryOf(language),
): {
  read(article: Pick<StoredText, "title" | "text"> & { id: number | null }): void;
  candidates(): Candidate[];
  forget(): void;
} {
  const frames = kinds.map((kind) => ({
    kind,
    graphs: withVariable(kind, library),
    listed: `${SLOTS[kind].stem}Listed`,
  }));
  const graphs = new Map([
    ...library,
    ...frames.flatMap((frame) => frame.graphs.map((graph) => [graph.name, graph] as const)),
  ]);
  const runner = runnerOf(
    frames.flatMap((frame) => [frame.graphs[0].name, frame.listed]),
    graphs,
    language,
  );
  let tally = new Tally();
  return {
    read(article) {
      tally.nextArticle();
      for (const { part, passage } of runner.read(article)) {
        for (const { kind, graphs, listed } of frames) {
          scanAll(passage, graphs[0].name, (match) => {
            for (const entry of match.captures.filter(({ label }) => label === VARIABLE)) {
              if (match.weight <= 0 || passage.match(listed, entry.from, entry.to)) continue;
              const text = passage.textOf(entry);
              const isCommonNoun = kind === "OCCUPATION" || kind === "PORTFOLIO";
              const example = lineAt(passage, entry, { articleId: article.id, part });
              tally.add(kind, isCommonNoun ? text.toLowerCase() : text, match.weight, example);
            }
          });
        }
      }
    },
    candidates: () => tally.candidates(),
    forget() {
      tally = new Tally();
    },
  };
}

/** The best first. A word that the corpus mostly uses outside the frames loses rank. */
export async function candidatesIn(
  database: Database,
  language: Language,
  kinds: ProposedKind[],
  library?: Map<string, Graph>,
): Promise<Candidate[]> {
  const { read, candidates } = finder(language, kinds, library);
  for await (const batch of storedTexts(database, language, null)) {
    for (const article of batch) if (!article.repeats) read(article);
    await setImmediate();
  }
  const found = candidates();
  const holders = await countsMeeting(
    database.pool,
    found.map(({ text }) => phraseRequirement(text)),
  );
  const ranked = found
    .map((candidate, at) => {
      const share = candidate.articleCount / Math.max(candidate.articleCount, holders[at]);
      return { ...candidate, score: Math.round(100 * candidate.score * Math.sqrt(share)) / 100 };
    })
    .sort((a, b) => b.score - a.score || (a.key < b.key ? -1 : 1));
  return kinds.flatMap((kind) => ranked.filter((candidate) => candidate.kind === kind).slice(0, MOST_A_KIND));
}

/** Searches the stored articles and renews the review queue. Returns how many proposals of these kinds now wait. */
export async function propose(
  database: Database,
  language: Language,
  kinds: ProposedKind[] = PROPOSED_KINDS,
): Promise<number> {
  await adoptOwnFiles(database);
  const distinct = [...new Set(kinds)];
  const candidates = await candidatesIn(database, language, distinct);
  return (await writing(database, (writer) => queueProposals(writer, language, candidates, distinct))).length;
}
