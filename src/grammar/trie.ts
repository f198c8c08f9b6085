import { wordsOf } from "../text/index.ts";
import type { Spellings } from "./spellings.ts";

export interface Leaf {
  /** The index of the phrase in the list that the trie was made from. */
  index: number;
  spellings: number[];
}

export interface TrieNode {
  /** By the key of the next word. */
  next: Map<number, TrieNode> | null;
  /** The phrases that end here. They differ in case or accents, or are the same form of several rows. */
  leaves: Leaf[] | null;
}

/** A list of phrases, found word by word in a time that does not depend on how many there are. */
export interface Trie {
  root: TrieNode;
  longest: number;
}

export function buildTrie(phrases: string[], known: Spellings): Trie {
  const trie: Trie = { root: { next: null, leaves: null }, longest: 0 };
  for (const [index, phrase] of phrases.entries()) {
    const spellings = wordsOf(phrase).map((word) => known.add(word));
    let node = trie.root;
    for (const spelling of spellings) {
      node.next ??= new Map();
      let child = node.next.get(known.keys[spelling]);
      if (!child) {
        child = { next: null, leaves: null };
        node.next.set(known.keys[spelling], child);
      }
      node = child;
    }
    node.leaves ??= [];
    node.leaves.push({ index, spellings });
    trie.longest = Math.max(trie.longest, spellings.length);
  }
  return trie;
}
