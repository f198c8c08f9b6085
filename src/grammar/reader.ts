import { type Language, markSentences, SENTENCE_START, tokenize } from "../text/index.ts";
import type { Machine } from "./machine.ts";
import { lexiconOf } from "./own-lexicon.ts";
import { Passage } from "./passage.ts";
import { Player } from "./player.ts";
import { readTable } from "./table.ts";
import { WordFacts } from "./word-facts.ts";

/** Past this many distinct words, what is remembered of them is dropped, so that memory stays flat. */
const MOST_WORD_TYPES = 200_000;

/** Turns texts into passages for one machine, and remembers the words that it has met. */
export class Reader {
  private readonly language: Language;
  private readonly machine: Machine;
  private readonly facts: WordFacts;
  private readonly player: Player;

  constructor(language: Language, machine: Machine) {
    const abbreviations = readTable(`${language}/abbreviations`).flatMap(({ cells }) => cells.words.split(" "));
    this.language = language;
    this.machine = machine;
    this.facts = new WordFacts(
      lexiconOf(language),
      machine,
      new Set(abbreviations.flatMap((word) => [word, word.toUpperCase()])),
    );
    this.player = new Player(machine, this.facts);
  }

  isFull(): boolean {
    return this.facts.words.length > MOST_WORD_TYPES;
  }

  read(text: string, split: boolean): Passage {
    const { facts } = this;
    const tokens = tokenize(text, facts.types);
    facts.catchUp();
    if (split) markSentences(tokens, facts);
    else tokens.flags[0] |= SENTENCE_START;
    return new Passage(this.language, tokens, this.machine, facts, this.player);
  }
}
