import { type Command, InvalidArgumentError } from "commander";
import {
  isEncoding,
  type Problem,
  parseDay,
  parseLanguage,
  placeOf,
  readArticles,
  STANDARD_INPUT,
} from "../formats/index.ts";
import type { Article } from "../text/index.ts";
import { warn } from "./terminal.ts";

export interface InputFlags extends Pick<Article, "date" | "language" | "source"> {
  encoding?: string;
}

export interface Input {
  paths: string[];
  articles: AsyncIterable<Article>;
  /** Reports an article that was read but that a later stage refuses. */
  reject(article: Article, cause: string): void;
  /** The records and files left out so far. */
  problems(): number;
}

const FORMATS_HELP = `
A file is JSON Lines, one article a line:
  {"text": "…", "id": "…", "title": "…", "date": "2019-01-08", "language": "fr", "source": "…", "url": "…"}
or plain text, one article a file. Only "text" is required. A bad line is
reported and left out, the others go through, and the exit status is 1.`;

/** Adds the arguments and flags of a command that reads articles. */
export function readsArticles(command: Command): Command {
  return command
    .argument("[files...]", `the files to read; "${STANDARD_INPUT}" or none for standard input`)
    .option("--date <YYYY-MM-DD>", "the date of articles that have none", flagParser(parseDay))
    .option(
      "--language <code>",
      "the language of articles that have none (default: detected)",
      flagParser(parseLanguage),
    )
    .option("--source <name>", "the source of articles that have none")
    .option("--encoding <name>", "the files' encoding (default: UTF-8, UTF-16 or Windows-1252, detected)")
    .addHelpText("after", FORMATS_HELP);
}

/** The articles that the command line names. Each problem is printed as it is met, and makes the exit status 1. */
export async function openInput(files: string[], flags: InputFlags, onBytes?: (count: number) => void): Promise<Input> {
  const { encoding, ...defaults } = flags;
  if (files.length === 0 && process.stdin.isTTY) throw new Error("name a file, or pipe articles in");
  if (encoding !== undefined && !(await isEncoding(encoding))) {
    throw new Error(`unknown encoding "${encoding}"; examples are utf-8, iso-8859-15 and macintosh`);
  }
  const paths = files.length > 0 ? files : [STANDARD_INPUT];

  let problems = 0;
  function onProblem(problem: Problem): void {
    problems++;
    process.exitCode = 1;
    warn(describe(problem));
  }
  const onNotice = (notice: Problem): void => warn(`note: ${notice.file} ${notice.cause}`);
  return {
    paths,
    articles: readArticles(paths, { encoding, defaults, onProblem, onNotice, onBytes }),
    reject: (article, cause) => onProblem({ ...(placeOf(article) ?? { file: article.id ?? "an article" }), cause }),
    problems: () => problems,
  };
}

function describe({ file, line, cause }: Problem): string {
  return `${file}${line === undefined ? "" : `:${line}`}: ${cause}`;
}

function flagParser(parse: (text: string) => string): (text: string) => string {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(`(${(error as Error).message})`);
    }
  };
}
