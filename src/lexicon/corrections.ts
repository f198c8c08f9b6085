import { type Automaton, follow, startState } from "./automaton.ts";

export interface Correction {
  text: string;
  distance: number;
}

/** A third edit brings words too far from what was typed, and a search too slow to wait for. */
const MAX_EDITS = 2;

/** The words of the automaton that are nearest to `word`: the word itself if it is there, none past two edits. */
export function nearestWords(automaton: Automaton, word: string): Correction[] {
  for (let distance = 0; distance <= MAX_EDITS; distance++) {
    const found = wordsWithin(automaton, word, distance);
    if (found.size > 0) return [...found].map((text) => ({ text, distance }));
  }
  return [];
}

/** Looks the word up as usual, but at each step may also spend an edit to leave its path. */
function wordsWithin(automaton: Automaton, word: string, maxEdits: number): Set<string> {
  const { firstEdge, labels, targets, values } = automaton;
  const found = new Set<string>();
  const spelled: number[] = [];

  function take(label: number, state: number, position: number, edits: number): void {
    if (state < 0) return;
    spelled.push(label);
    walk(state, position, edits);
    spelled.pop();
  }

  function walk(state: number, position: number, edits: number): void {
    const atEnd = position === word.length;
    const letter = atEnd ? -1 : word.charCodeAt(position);
    if (!atEnd) take(letter, follow(automaton, state, letter), position + 1, edits);
    else if (values[state] !== 0) found.add(String.fromCharCode(...spelled));
    if (edits === 0) return;

    // The typed letter was inserted by mistake.
    if (!atEnd) walk(state, position + 1, edits - 1);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      const label = labels[edge];
      const target = targets[edge];
      // The edge's letter was omitted, replaced, or swapped with the next.
      take(label, target, position, edits - 1);
      if (atEnd || label === letter) continue;
      take(label, target, position + 1, edits - 1);
      if (label === word.charCodeAt(position + 1)) {
        spelled.push(label);
        take(letter, follow(automaton, target, letter), position + 2, edits - 1);
        spelled.pop();
      }
    }
  }

  walk(startState(automaton), 0, maxEdits);
  return found;
}
