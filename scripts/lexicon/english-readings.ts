import { readTable } from "../../src/grammar/index.ts";
import type { Reading } from "../../src/lexicon/index.ts";
import { readPackageData } from "./packages.ts";
import type { WordNet } from "./wordnet.ts";

/** The part of speech and inflection that each Penn Treebank tag stands for. */
export const TAGS: Record<string, string[]> = {
  NN: ["noun", "singular"],
  NNS: ["noun", "plural"],
  VB: ["verb", "infinitive"],
  VBP: ["verb", "present"],
  VBZ: ["verb", "present", "third-person", "singular"],
  VBD: ["verb", "past"],
  VBN: ["verb", "participle"],
  VBG: ["verb", "gerund"],
  MD: ["verb", "modal"],
  JJ: ["adjective"],
  JJR: ["adjective", "comparative"],
  JJS: ["adjective", "superlative"],
  RB: ["adverb"],
  WRB: ["adverb"],
  IN: ["preposition"],
  TO: ["preposition"],
  CC: ["conjunction"],
  DT: ["determiner"],
  PDT: ["determiner"],
  WDT: ["determiner"],
  PRP$: ["determiner"],
  WP$: ["determiner"],
  PRP: ["pronoun"],
  WP: ["pronoun"],
  EX: ["pronoun"],
  CD: ["numeral"],
  UH: ["interjection"],
};

const BASE_TAGS = { noun: "NN", verb: "VB", adjective: "JJ", adverb: "RB" };

export function readingOf(lemma: string, tag: string): Reading {
  const [partOfSpeech, ...inflection] = TAGS[tag];
  return { lemma, partOfSpeech, inflection };
}

/** Returns a function that gives a word's readings as a WordNet lemma or an inflection of one. */
export function createAnalyser(wordNet: WordNet): (word: string, attestedTags: string[]) => Reading[] {
  const endings = readTable("en/lexicon-endings").map(({ cells }) => ({
    pattern: new RegExp(`${cells.ending}$`),
    replacement: cells.lemma,
    tags: cells.tags.split(" "),
  }));
  const irregular = Object.entries({
    noun: ["NNS"],
    verb: ["VBD", "VBN", "VBG", "VBZ", "VBP"],
    adjective: ["JJR", "JJS"],
  }).map(([partOfSpeech, tags]) => ({
    tags,
    lemmas: readPackageData<Record<string, string>>("wink-lexicon", `src/wn-${partOfSpeech}-exceptions.js`),
  }));

  return (word, attestedTags) => {
    const readings: Reading[] = [];
    function propose(lemma: string, tag: string): void {
      if (wordNet.lemmas[TAGS[tag][0]].has(lemma)) readings.push(readingOf(lemma, tag));
    }
    for (const tag of Object.values(BASE_TAGS)) propose(word, tag);
    // Some verbs do not change in the past.
    for (const tag of ["VBD", "VBN"]) {
      if (attestedTags.includes(tag) && attestedTags.includes("VB") && !irregular[1].lemmas[word]) propose(word, tag);
    }

    const matching = endings.filter(({ pattern }) => pattern.test(word));
    const settled = new Set<string>();
    for (const { tags, lemmas } of irregular) {
      const lemma = lemmas[word];
      if (typeof lemma !== "string") continue;
      for (const tag of tags) settled.add(tag);
      // WordNet lists a word as its own exception to say that it only looks inflected.
      if (lemma === word) continue;
      const attested = tags.filter((tag) => attestedTags.includes(tag));
      const byEnding = tags.filter((tag) => matching.some((ending) => ending.tags.includes(tag)));
      const both = attested.filter((tag) => byEnding.includes(tag));
      const chosen = [both, attested, byEnding].find((some) => some.length > 0) ?? tags.slice(0, 2);
      for (const tag of chosen) propose(lemma, tag);
    }
    for (const { pattern, replacement, tags } of matching) {
      for (const tag of tags.filter((candidate) => !settled.has(candidate))) {
        const before = readings.length;
        propose(word.replace(pattern, replacement), tag);
        if (readings.length > before) settled.add(tag);
      }
    }
    return readings;
  };
}
