import { choiceOf, type Graph, libraryOf, parseForms, readTable } from "../grammar/index.ts";
import {
  type Candidate,
  type Database,
  findProposals,
  type Proposal,
  queueProposals,
  writing,
} from "../store/index.ts";
import { type Language, tidy, wordsOf } from "../text/index.ts";
import { lineAt } from "./lines.ts";
import { runnerOf, scanAll } from "./runner.ts";
import { Tally } from "./tally.ts";

export const TERM_GRAPHS = ["NewTerm", "TermListed", "OwnTerm", "OwnTermWord"];
/** Where accepted terms go. */
export const TERM_TABLE = "vocabulary/term";

/**
 * The new multi-word terms of some texts, after Chrobot's extraction in LexPro: what the graph `NewTerm` combines out
 * of known terms and unknown words. No count is needed, so one short text is enough.
 * With a list of `known` terms, a candidate must build on it or on an unknown word.
 */
export function termsIn(texts: string[], language: Language, known: string[] = []): Candidate[] {
  const accepted = readTable(TERM_TABLE).flatMap(({ cells }) =>
    parseForms(cells[language] ?? "").map(({ text }) => text),
  );
  const given = known.map(tidy).filter(Boolean);
  const terms = [...given, ...accepted].map((term) =>
    term.replace(/^\p{Lu}(?=\p{Ll})/u, (capital) => capital.toLowerCase()),
  );
  const graphs = new Map(libraryOf(language));
  function fill(name: string, phrases: string[]): void {
    const graph = graphs.get(name) as Graph;
    const words = [...new Set(phrases)].map((text) => ({ kind: "words" as const, text }));
    graphs.set(name, { ...graph, body: choiceOf([...words, graph.body]) });
  }
  fill("OwnTerm", terms);
  fill("OwnTermWord", terms.flatMap(wordsOf));

  const runner = runnerOf(TERM_GRAPHS, graphs, language);
  const tally = new Tally();
  for (const text of texts) {
    tally.nextArticle();
    const [{ passage }] = runner.read({ text });
    scanAll(passage, "NewTerm", (match) => {
      if (match.to - match.from < 2 || passage.match("TermListed", match.from, match.to)) return;
      if (given.length > 0 && !match.outputs.includes("term:anchored")) return;
      const written = passage.textOf(match);
      const opensSentence = passage.sentenceAt(match.from).from === match.from && /^\p{Lu}\p{Ll}/u.test(written);
      const term = opensSentence ? written[0].toLowerCase() + written.slice(1) : written;
      tally.add("TERM", term, 1 + Math.max(0, match.weight), lineAt(passage, match, { articleId: null, part: "TEXT" }));
    });
  }
  return tally.candidates();
}

/** Adds terms to the review queue, and returns those of them that wait there: a rejected one does not come back. */
export async function queueTerms(database: Database, language: Language, terms: Candidate[]): Promise<Proposal[]> {
  const ids = await writing(database, (writer) => queueProposals(writer, language, terms, []));
  return await findProposals(database, { ids });
}
