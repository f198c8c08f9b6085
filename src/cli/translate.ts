import { type Command, Option } from "commander";
import { translate } from "../library/index.ts";
import { languageOption } from "./flags.ts";
import { printJson, printTable } from "./table.ts";

interface TranslateFlags {
  from?: string;
  to: string;
  gender?: keyof typeof GENDERS;
  json?: boolean;
}

const GENDERS = { feminine: "FEMININE", masculine: "MASCULINE" } as const;

export function addTranslate(program: Command): void {
  program
    .command("translate")
    .description("print the phrases that a language has for an occupation, best first, with no database")
    .argument("<phrase...>", 'such as "a former Haitian prime minister"')
    .addOption(languageOption("the language to write in", "--to").makeOptionMandatory())
    .addOption(languageOption("the language of the phrase (default: worked out)", "--from"))
    .addOption(new Option("--gender <gender>", "that of the holder").choices(Object.keys(GENDERS)))
    .option("--json", "print JSON")
    .action(run);
}

async function run(words: string[], { from, to, gender, json }: TranslateFlags): Promise<void> {
  const phrase = words.join(" ");
  const translations = await translate(phrase, { from, to, gender: gender && GENDERS[gender] });
  if (json) return await printJson(translations);
  if (translations.length === 0) throw new Error(`${JSON.stringify(phrase)} names no role that Cursus knows`);
  await printTable(
    ["Translation", "Method", "Leaves out"],
    translations.map(({ text, method, confirmedBy, lostFeatures, uncoveredWords }) => [
      text,
      `${method.toLowerCase()}${confirmedBy ? "" : ", unconfirmed"}`,
      [...lostFeatures, ...uncoveredWords].join(", "),
    ]),
  );
}
