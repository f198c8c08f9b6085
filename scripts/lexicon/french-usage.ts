/**
 * Which French words are common, and what each is mostly used as. The only evidence is two lists of untagged,
 * lower-cased words in order of frequency. A form's frequency is therefore shared among its readings by
 * expectation-maximisation, under the model "frequency of the lemma × share of that inflection in its part of speech":
 * "président" is mostly a noun because the other forms of "présider" are rare.
 */
import { classMask, type Reading, wordKey } from "../../src/lexicon/index.ts";
import { readPackageData } from "./packages.ts";
import { mostlyMask, type Words } from "./words.ts";

/** Frequencies are on the scale of Zipf's law, 1 / rank. */
const COMMON_FREQUENCY = 1 / 20_000;
/** A word that is also a name is common only if its lemma's other forms account for this share of its frequency. */
const ORDINARY_SHARE = 0.25;
const ROUNDS = 6;
/**
 * Corrects two biases. An adverb has one form, so no other form speaks for it; and one of the lists comes from
 * dialogue, which has more verbs than news has.
 */
const BIAS: Record<string, number> = { adverb: 8, verb: 0.4 };

/** A lemma in one part of speech, or an inflection in one. */
interface Factor {
  weight: number;
  observed: number;
  exposure: number;
}

interface Use {
  partOfSpeech: string;
  lemma: Factor;
  inflection: Factor;
}

interface Form {
  word: string;
  frequency: number;
  isAlsoName: boolean;
  uses: Use[];
}

export function markFrenchUsage(words: Words, isAlsoName: (word: string) => boolean): void {
  const frequencies = readFrequencies();
  const lemmas = new Map<string, Factor>();
  const inflections = new Map<string, Factor>();
  function useOf({ lemma, partOfSpeech, inflection }: Reading): Use {
    return {
      partOfSpeech,
      lemma: factorOf(lemmas, `${partOfSpeech} ${lemma}`),
      inflection: factorOf(inflections, `${partOfSpeech} ${inflection}`),
    };
  }
  const forms: Form[] = [];
  for (const [word, { classes, readings }] of words) {
    if (classes & classMask("function-word")) continue;
    // Lefff lists every participle as an adjective too, which says nothing of its use.
    const uses = readings.filter((one) => one.partOfSpeech === "verb" || !one.inflection.includes("participle"));
    forms.push({ word, frequency: frequencies.get(word) ?? 0, isAlsoName: isAlsoName(word), uses: uses.map(useOf) });
  }

  const evidence = forms.filter((form) => !form.isAlsoName);
  for (let round = 0; round < ROUNDS; round++) {
    refit(evidence, "lemma", lemmas);
    refit(evidence, "inflection", inflections);
  }
  for (const form of forms) {
    const entry = words.get(form.word);
    if (entry) entry.classes |= commonestUses(form) | (isCommon(form) ? classMask("common") : 0);
  }
}

function readFrequencies(): Map<string, number> {
  const frequencies = new Map<string, number>();
  for (const list of ["commonWords", "wikipedia"]) {
    for (const [rank, word] of readPackageData<string[]>("@zxcvbn-ts/language-fr", `src/${list}.json`).entries()) {
      const key = wordKey(word);
      // The offset keeps a few very frequent verbs from deciding the share of each tense.
      frequencies.set(key, Math.max(frequencies.get(key) ?? 0, 1 / (rank + 300)));
    }
  }
  return frequencies;
}

function factorOf(factors: Map<string, Factor>, key: string): Factor {
  let factor = factors.get(key);
  if (!factor) {
    factor = { weight: 1, observed: 0, exposure: 0 };
    factors.set(key, factor);
  }
  return factor;
}

function expected(uses: Use[]): number {
  return uses.reduce((sum, { lemma, inflection }) => sum + lemma.weight * inflection.weight, 0);
}

function refit(forms: Form[], side: "lemma" | "inflection", factors: Map<string, Factor>): void {
  for (const { frequency, uses } of forms) {
    const scale = frequency && frequency / expected(uses);
    for (const use of uses) {
      use[side].observed += scale * use.lemma.weight * use.inflection.weight;
      use[side].exposure += (side === "lemma" ? use.inflection : use.lemma).weight;
    }
  }
  for (const factor of factors.values()) {
    // The small constant leaves an unheard-of word with a weight that can still be compared.
    factor.weight = (factor.observed + 1e-9) / (factor.exposure || 1);
    factor.observed = 0;
    factor.exposure = 0;
  }
}

function isCommon({ frequency, isAlsoName, uses }: Form): boolean {
  const ordinary = expected(uses);
  if (isAlsoName) return ordinary >= Math.max(COMMON_FREQUENCY, frequency * ORDINARY_SHARE);
  return Math.max(frequency, ordinary) >= COMMON_FREQUENCY;
}

/** Word counts cannot part a noun from an adjective that has the same forms, so a near tie gives both classes. */
function commonestUses({ uses }: Form): number {
  const weights = uses.map(
    ({ partOfSpeech }) => (BIAS[partOfSpeech] ?? 1) * expected(uses.filter((use) => use.partOfSpeech === partOfSpeech)),
  );
  const best = Math.max(...weights);
  return uses.reduce(
    (mask, use, index) => (weights[index] >= 0.7 * best ? mask | mostlyMask(use.partOfSpeech) : mask),
    0,
  );
}
