import { expect, test } from "vitest";
import { Grammar, languages, loadGrammar } from "../../src/grammar/index.ts";

test.each(languages())(
  "the machine that the build kept for %s is used, and is what its graphs compile to",
  (language) => {
    const kept = loadGrammar(language);
    expect(kept.compiled).toEqual([]);
    const fresh = new Grammar(language, [{ graphs: [...kept.graphs.values()], examples: [] }]).assembled();
    const { code, circuit, outputs, spellings } = kept.assembled();
    expect(code.join()).toBe(fresh.code.join());
    expect([circuit.width, outputs, spellings]).toEqual([fresh.circuit.width, fresh.outputs, fresh.spellings]);
  },
);
