import { InvalidArgumentError, Option } from "commander";
import { parseDay, parseLanguage } from "../formats/index.ts";

/** Makes a parser's error one that names the flag. */
export function flagParser<Value>(parse: (text: string) => Value): (text: string) => Value {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(`(${(error as Error).message})`);
    }
  };
}

export function dayOption(flag: string, description: string): Option {
  return new Option(`${flag} <YYYY-MM-DD>`, description).argParser(flagParser(parseDay));
}

export function languageOption(flag: string, description: string): Option {
  return new Option(`${flag} <code>`, description).argParser(flagParser(parseLanguage));
}

export function limitOption(what: string, byDefault: number): Option {
  return new Option("--limit <number>", `the most ${what} to print`).default(byDefault).argParser((text) => {
    if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("A limit is a whole number from 1.");
    return Number(text);
  });
}

/** Throws unless there is a grammar for the language. */
export async function checkLanguage(code: string | undefined): Promise<void> {
  const { languages } = await import("../grammar/index.ts");
  if (code && !languages().includes(code)) {
    throw new Error(`there is no grammar for "${code}"; there are grammars for ${languages().join(", ")}`);
  }
}

export function sourceOption(): Option {
  return new Option("--source <name>", "only the articles of this source; may be repeated").argParser(
    (name, before: string[] | undefined) => [...(before ?? []), name],
  );
}
