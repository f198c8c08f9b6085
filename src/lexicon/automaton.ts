/**
 * A minimal deterministic acyclic automaton over UTF-16 code units, which maps each of its words to a positive integer.
 *
 * The value sits on the word's last state, so two words share an ending only where their values agree. It is built in
 * one pass over the sorted words: once a word has left a branch of the one before, that branch can no longer change,
 * and each of its states is either found in a register of equivalent states or added to it.
 */
export interface Automaton {
  /** The edges of state `s` run from `firstEdge[s]` to `firstEdge[s + 1]`, in the order of their labels. */
  firstEdge: Uint32Array;
  labels: Uint16Array;
  targets: Uint32Array;
  /** For each state, the value of the words that end there, or 0 if none does. */
  values: Uint32Array;
}

interface OpenState {
  value: number;
  /** A label, then its target, for each edge. */
  edges: number[];
}

/** A state is numbered after all those that it leads to, so the start comes last. */
export function startState(automaton: Automaton): number {
  return automaton.values.length - 1;
}

/** The state that `label` leads to, or -1. */
export function follow({ firstEdge, labels, targets }: Automaton, state: number, label: number): number {
  let low = firstEdge[state];
  let high = firstEdge[state + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = labels[middle];
    if (found === label) return targets[middle];
    if (found < label) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The value of `word`, or 0. */
export function lookUp(automaton: Automaton, word: string): number {
  let state = startState(automaton);
  for (let index = 0; index < word.length; index++) {
    state = follow(automaton, state, word.charCodeAt(index));
    if (state < 0) return 0;
  }
  return automaton.values[state];
}

export function buildAutomaton(words: ReadonlyMap<string, number>): Automaton {
  const firstEdge = [0];
  const labels: number[] = [];
  const targets: number[] = [];
  const values: number[] = [];
  const register = new Map<string, number>();

  function close({ value, edges }: OpenState): number {
    const signature = `${value} ${edges}`;
    const equivalent = register.get(signature);
    if (equivalent !== undefined) return equivalent;
    for (let index = 0; index < edges.length; index += 2) {
      labels.push(edges[index]);
      targets.push(edges[index + 1]);
    }
    firstEdge.push(labels.length);
    register.set(signature, values.length);
    return values.push(value) - 1;
  }

  const path: OpenState[] = [{ value: 0, edges: [] }];
  let previous = "";
  function closeBeyond(length: number): void {
    for (let depth = previous.length; depth > length; depth--) {
      path[depth - 1].edges.push(previous.charCodeAt(depth - 1), close(path[depth]));
    }
  }

  for (const word of [...words.keys()].sort()) {
    const shared = sharedPrefixLength(previous, word);
    closeBeyond(shared);
    for (let depth = shared + 1; depth <= word.length; depth++) path[depth] = { value: 0, edges: [] };
    path[word.length].value = words.get(word) ?? 0;
    previous = word;
  }
  closeBeyond(0);
  close(path[0]);

  return {
    firstEdge: Uint32Array.from(firstEdge),
    labels: Uint16Array.from(labels),
    targets: Uint32Array.from(targets),
    values: Uint32Array.from(values),
  };
}

export function sharedPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}
