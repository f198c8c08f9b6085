/** The median times of translations and corrections, once the grammars are loaded: `npx tsx bench/translation.ts`. */
import fc from "fast-check";
import { parseForms, readTable } from "../src/grammar/index.ts";
import { loadLexicon } from "../src/lexicon/index.ts";
import { translateOccupation } from "../src/transfer/index.ts";
import { median } from "./figure.ts";

const SEED = 2001;
const RUNS = 500;
const WARM_UP = 100;

/** The first form of each row of a table. */
function word(table: string, column: string, kind?: string): fc.Arbitrary<string> {
  const rows = readTable(table).filter(({ cells }) => cells[column] && (!kind || cells.kind.includes(kind)));
  return fc.constantFrom(...rows.map(({ cells }) => parseForms(cells[column])[0].text));
}

function phrase(...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> {
  const arbitraries = parts.map((part) => (typeof part === "string" ? fc.constant(part) : part));
  return fc.tuple(...arbitraries).map((words) => words.join(" "));
}

/** Each input is new, so that no figure is a cache's. `answers` gives how many results there were. */
function measure(name: string, inputs: fc.Arbitrary<string>, answers: (input: string) => number): void {
  const distinct = [...new Set(fc.sample(inputs, { seed: SEED, numRuns: WARM_UP + RUNS }))];
  const runs = distinct
    .map((input) => {
      const [start, usage] = [performance.now(), process.cpuUsage()];
      const answered = answers(input) > 0;
      const { user, system } = process.cpuUsage(usage);
      return { answered, elapsed: performance.now() - start, processor: (user + system) / 1000 };
    })
    .slice(WARM_UP);
  const [elapsed, processor] = (["elapsed", "processor"] as const).map((clock) =>
    median(runs.map((run) => run[clock]))
      .toFixed(2)
      .padStart(6),
  );
  const answered = runs.filter((run) => run.answered).length;
  console.log(
    `${name.padEnd(32)}${elapsed} ms elapsed ${processor} ms of processor   ${answered} of ${runs.length} answered`,
  );
}

const intoFrench = (text: string): number => translateOccupation(text, { from: "en", to: "fr" }).length;
const intoEnglish = (text: string): number => translateOccupation(text, { from: "fr", to: "en" }).length;
const demonym = word("vocabulary/country", "en.demonym");
const portfolio = word("vocabulary/field", "en", "portfolio");
const minister = phrase(demonym, portfolio, "minister");
const subject = phrase(word("transfer/dictionary", "en", "adjective"), word("transfer/dictionary", "en", "subject"));
const letter = fc.constantFrom(..."abcdefghijklmnopqrstuvwxyz");
const nonsense = fc.string({ unit: letter, minLength: 4, maxLength: 9 });
const french = loadLexicon("fr");
const misspelt = fc
  .tuple(word("transfer/dictionary", "fr"), letter, letter)
  .map(([text, first, second]) => `${text.slice(0, 2)}${first}${text.slice(2, -1)}${second}`)
  .filter((text) => french.corrections(text)[0]?.distance === 2);

measure("inversion into French", phrase("former", minister), intoFrench);
measure(
  "inversion into English",
  phrase(word("vocabulary/role", "fr"), word("vocabulary/country", "fr.demonym")),
  intoEnglish,
);
measure("inversion of a nested role", phrase("spokeswoman for the", minister), intoFrench);
measure("transfer of an unlisted field", phrase("professor of", subject), intoFrench);
measure(
  "transfer of a whole phrase",
  phrase("the", demonym, "deputy mayor's", word("transfer/dictionary", "en", "person")),
  intoFrench,
);
measure("meaningless phrase", phrase(nonsense, nonsense, nonsense), intoFrench);
measure(
  "overlong phrase",
  nonsense.map((text) => `${text} minister `.repeat(1000)),
  intoFrench,
);
measure("two-edit correction in French", misspelt, (text) => french.corrections(text).length);
