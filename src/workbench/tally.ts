import type { Candidate, ConcordanceLine, ProposalKind } from "../store/index.ts";
import { fold } from "../text/index.ts";

const MOST_EXAMPLES = 3;
const LONGEST_ENTRY = 120;

interface Count extends Candidate {
  spellings: Map<string, number>;
  lastArticle: number;
  /** What the last article has added to the score. */
  lastWeight: number;
}

/** Adds up the sightings of candidates. An article counts once for each, with the weight of its best frame. */
export class Tally {
  private readonly counts = new Map<string, Count>();
  private article = 0;

  nextArticle(): void {
    this.article++;
  }

  add(kind: ProposalKind, text: string, weight: number, example: ConcordanceLine): void {
    if (text.length > LONGEST_ENTRY) return;
    const key = fold(text);
    const fresh = { kind, key, text, score: 0, articleCount: 0, examples: [], lastArticle: -1, lastWeight: 0 };
    const count: Count = this.counts.get(`${kind} ${key}`) ?? { ...fresh, spellings: new Map() };
    this.counts.set(`${kind} ${key}`, count);
    count.spellings.set(text, (count.spellings.get(text) ?? 0) + 1);
    if (count.lastArticle !== this.article) {
      Object.assign(count, { lastArticle: this.article, lastWeight: 0, articleCount: count.articleCount + 1 });
      const isNew = count.examples.every(({ left, right }) => left !== example.left || right !== example.right);
      if (isNew && count.examples.length < MOST_EXAMPLES) count.examples.push(example);
    }
    count.score += Math.max(0, weight - count.lastWeight);
    count.lastWeight = Math.max(weight, count.lastWeight);
  }

  /** Each under its commonest spelling; the heaviest first, then in the order of the texts. */
  candidates(): Candidate[] {
    return [...this.counts.values()]
      .map(({ kind, key, score, articleCount, examples, spellings }) => {
        const [text] = [...spellings].reduce((a, b) => (b[1] > a[1] ? b : a));
        return { kind, key, text, score, articleCount, examples };
      })
      .sort((a, b) => b.score - a.score);
  }
}
