import type { Capture, Passage, Stretch } from "../grammar/index.ts";
import type { Candidate, Sheet } from "./chunks.ts";

const MOST_NAMES_A_WORD = 8;
/** What a token is part of. */
const FREE = 0;
const TAKEN = 1;
const EMPLOYER = 2;
const ECHO = 3;

/**
 * Finds again, anywhere in the article, the parts of the names that it is sure of: "Brown said", "RENK RESIGNS".
 * Each sheet is left with people as its only candidates, and without the occupations that were really names.
 */
export function keepPeopleAndEchoes(sheets: Sheet[], people: Set<Candidate>): void {
  const namesByWord = indexNames(people);
  for (const sheet of sheets) {
    const { passage } = sheet;
    const doubted = sheet.candidates.filter((candidate) => !people.has(candidate));
    for (const candidate of doubted) passage.unmark("name", candidate);
    sheet.candidates = sheet.candidates.filter((candidate) => people.has(candidate));
    if (namesByWord.size === 0) continue;
    const doubtedAt = new Map(doubted.map((candidate) => [candidate.name.from, candidate]));
    const uses = usesOfTokens(sheet);
    for (let at = 0; at < uses.length; at++) {
      if (uses[at] === TAKEN || uses[at] === ECHO || !passage.opens("CapitalWord", at)) continue;
      const names = namesByWord.get(passage.foldedAt(at));
      const echo = names && longestEcho(passage, at, names, uses);
      if (!echo || !passage.match("Echo", echo.from, echo.to)) continue;
      const isSurname = names.some((words) => words.at(-1) === passage.foldedAt(echo.to - 1));
      if (!(isSurname && passage.opens("RareEchoWord", at)) && !passage.match("LoneEcho", echo.from, echo.to)) continue;
      const known = doubtedAt.get(echo.from);
      const name: Capture = { label: "name", ...echo, outputs: [], variables: [], captures: [] };
      const fresh: Candidate = {
        sheet,
        ...echo,
        name,
        weight: 0,
        outputs: [],
        rules: ["Echo"],
        inner: uses[at] === EMPLOYER,
      };
      const candidate = known?.name.to === echo.to ? known : fresh;
      sheet.candidates.push(candidate);
      passage.mark("name", candidate);
      uses.fill(ECHO, echo.from, echo.to);
    }
    sheet.candidates.sort((a, b) => a.from - b.from);
    for (const chunk of sheet.occupations)
      if (uses[chunk.to - 1] === ECHO && chunk.to === chunk.from + 1) passage.unmark("occupation", chunk);
    sheet.occupations = sheet.occupations.filter((chunk) => uses[chunk.from] !== ECHO || chunk.to > chunk.from + 1);
  }
}

/** The folded words of each name, under each word that could stand for it. */
function indexNames(people: Set<Candidate>): Map<string, string[][]> {
  const namesByWord = new Map<string, string[][]>();
  const indexed = new Set<string>();
  for (const { sheet, name } of people) {
    const words = Array.from({ length: name.to - name.from }, (_, index) => sheet.passage.foldedAt(name.from + index));
    const key = words.join(" ");
    if (indexed.has(key)) continue;
    indexed.add(key);
    for (const [index, word] of words.entries()) {
      const names = namesByWord.get(word) ?? [];
      if (names.length < MOST_NAMES_A_WORD && sheet.passage.opens("EchoWord", name.from + index))
        namesByWord.set(word, [...names, words]);
    }
  }
  return namesByWord;
}

/** A chunk of one word gives way to a name ("Jordan", "Major"), unless it is a title before another. */
function usesOfTokens({ passage, occupations, others, candidates }: Sheet): Uint8Array {
  const uses = new Uint8Array(passage.tokens.count);
  const nameStarts = new Set(candidates.map(({ from }) => from));
  for (const { from, to, capture } of occupations) {
    if (to > from + 1 || nameStarts.has(to)) uses.fill(TAKEN, from, to);
    for (const variable of capture.variables) uses.fill(EMPLOYER, variable.from, variable.to);
  }
  for (const { from, to } of others) if (to > from + 1) uses.fill(TAKEN, from, to);
  for (const { from, to } of candidates) uses.fill(TAKEN, from, to);
  return uses;
}

/** The longest run of tokens around `at` that is also a run in one of the names. */
function longestEcho(passage: Passage, at: number, names: string[][], uses: Uint8Array): Stretch {
  const sentence = passage.sentenceAt(at);
  const repeats = (token: number, word: string | undefined): boolean =>
    token >= sentence.from &&
    token < sentence.to &&
    (uses[token] === FREE || uses[token] === EMPLOYER) &&
    passage.foldedAt(token) === word;
  let longest: Stretch = { from: at, to: at + 1 };
  for (const words of names) {
    const offset = words.indexOf(passage.foldedAt(at)) - at;
    let from = at;
    let to = at + 1;
    while (repeats(from - 1, words[from - 1 + offset])) from--;
    while (repeats(to, words[to + offset])) to++;
    while (!passage.opens("CapitalWord", to - 1)) to--;
    while (from < at && !passage.opens("EchoStart", from)) from++;
    if (to - from > longest.to - longest.from) longest = { from, to };
  }
  return longest;
}
