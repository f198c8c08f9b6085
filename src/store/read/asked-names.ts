import { type AskedName, type PersonName, parseName, parseQuestion } from "../../extract/index.ts";
import { languages } from "../../grammar/index.ts";
import { type Occupation, readOccupation } from "../../occupation/index.ts";
import type { Language } from "../../text/index.ts";

/** One way to read a typed name. Out of context there are several, and the base shows which is meant. */
export interface NameReading extends AskedName {
  /** As a grammar cuts it, as one COMPOUND surname ("Le Maire"), or REVERSED ("Nakasone Yasuhiro"). */
  cut: "PARSED" | "COMPOUND" | "REVERSED";
}

const MOST_WORDS = 12;

function asSurname(text: string): PersonName {
  return { text, given: [], surname: text, suffix: null };
}

/** "M. Lang" is read with an honorific and with an initial, "Lang, Jack" as "Jack Lang". */
export function nameReadings(phrase: string, language?: Language | null): NameReading[] {
  const parse = (text: string): AskedName[] =>
    (language ? [language] : languages()).flatMap((tried) => parseName(text, tried) ?? []);
  const asTyped = parse(phrase);
  const parsed = asTyped.length > 0 ? asTyped : parse(phrase.replace(/^([^,]+), ?([^,]+)$/, "$2 $1"));
  if (parsed.length === 0) return [{ name: asSurname(phrase), gender: null, cut: "COMPOUND" }];
  const readings = parsed.flatMap(({ name, gender }): NameReading[] => {
    const plain: NameReading = { name, gender, cut: "PARSED" };
    if (name.given.length === 0 || name.text.includes(".")) return [plain];
    const reversed = { ...name, given: [name.surname], surname: name.given.join(" ") };
    return [
      plain,
      { name: asSurname(name.text), gender, cut: "COMPOUND" },
      { name: reversed, gender, cut: "REVERSED" },
    ];
  });
  return [...new Map(readings.map((reading) => [JSON.stringify(reading), reading])).values()];
}

/** The ways to read a phrase as a role with a name: the grammars' own, then each cut with a role on its left. */
export function* titledReadings(
  phrase: string,
  language?: Language | null,
): Generator<{ role: Occupation; names: NameReading[] }> {
  const words = phrase.split(" ");
  if (words.length < 2 || words.length > MOST_WORDS) return;
  const question = parseQuestion(phrase, language);
  if (question?.name && question.occupation) {
    const names = nameReadings(question.name.text).map((reading) => ({ ...reading, gender: question.gender }));
    yield { role: question.occupation, names };
  }
  for (let cut = words.length - 1; cut > 0; cut--) {
    const role = readOccupation(words.slice(0, cut).join(" "), language)?.value;
    if (role) yield { role, names: nameReadings(words.slice(cut).join(" ")) };
  }
}
