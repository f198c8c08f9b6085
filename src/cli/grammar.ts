import { pipeline } from "node:stream/promises";
import type { Command } from "commander";
import type { ExplainedMatch } from "../workbench/index.ts";
import { languageOption } from "./flags.ts";
import { adoptBaseIfAny, useLocalFiles, withOption } from "./local-files.ts";
import { outputOption, writeOutput } from "./output.ts";
import { addOwnFiles } from "./own-files.ts";
import { counted, print, warn } from "./terminal.ts";

interface Flags {
  language?: string;
  with?: string[];
}

export function addGrammar(program: Command): void {
  const grammar = program.command("grammar").description("check, explain and draw the grammars, and add your own");
  grammar
    .command("check")
    .description(
      "compile the grammars and run their examples; report unused graphs, calls to nothing and left recursion",
    )
    .argument("[files...]", "files of yours to check with them, without storing them")
    .addOption(languageOption("the language of those files"))
    .action(check);
  grammar
    .command("explain")
    .description("show which paths match in a text, with their outputs")
    .argument("<text>")
    .addOption(languageOption("the language of the text (default: detected)"))
    .option("--pattern <pattern>", "explain this pattern, in place of the graphs that read articles")
    .option("--json", "print JSON")
    .addOption(withOption())
    .action(explain);
  grammar
    .command("draw")
    .description("draw a graph as SVG: boxes, sub-graphs in grey, outputs beneath")
    .argument("<graph>", "its name, a pattern, or a .graph or .grf file")
    .addOption(languageOption("whose graph (default: the first language that has it)"))
    .addOption(outputOption())
    .addOption(withOption())
    .action(draw);
  addOwnFiles(grammar);
}

async function check(paths: string[], { language }: Flags): Promise<void> {
  const { checkLibrary, readLocalFiles } = await import("../workbench/index.ts");
  await adoptBaseIfAny();
  const { examples, findings } = checkLibrary(readLocalFiles(paths, { language }));
  const problems = findings.filter(({ severity }) => severity === "ERROR").length;
  for (const { severity, file, line, column, message } of findings)
    warn(`${file}:${line}${column ? `:${column}` : ""}: ${severity === "WARNING" ? "warning: " : ""}${message}`);
  if (problems > 0) process.exitCode = 1;
  await print(`${counted(examples, "example")}, ${counted(problems, "problem")}.`);
}

async function explain(text: string, flags: Flags & { pattern?: string; json?: boolean }): Promise<void> {
  const [{ languageOf }, workbench] = await Promise.all([
    import("../extract/index.ts"),
    import("../workbench/index.ts"),
  ]);
  const language = languageOf({ text, language: flags.language });
  await adoptBaseIfAny();
  const explanation = workbench.explain(text, language, await useLocalFiles(flags.with, language, flags.pattern));
  if (flags.json) return await print(JSON.stringify({ matches: explanation.matches, summary: explanation.result }));
  for (const line of explanation.matches.flatMap(linesOf)) await print(line);
  if (explanation.matches.length === 0) await print("No path matches.");
  if (explanation.result) await print(`==> ${explanation.result}`);
}

function linesOf({ graph, text, weight, outputs, path }: ExplainedMatch): string[] {
  const braces = (items: string[]): string => (items.length > 0 ? `  {${items.join(" ")}}` : "");
  return [
    `${graph}  "${text}"${braces([...outputs, ...(weight ? [`${weight > 0 ? "+" : ""}${weight}`] : [])])}`,
    ...path.map(
      (step) =>
        `${"  ".repeat(step.depth + 1)}${step.box}  "${step.text}"${braces(step.outputs)}` +
        `${step.inContext ? "  (context)" : ""}${step.definedAt ? `  ${step.definedAt}` : ""}`,
    ),
  ];
}

async function draw(given: string, flags: Flags & { output: string }): Promise<void> {
  const [{ languages, libraryOf }, { drawPattern }] = await Promise.all([
    import("../grammar/index.ts"),
    import("../workbench/index.ts"),
  ]);
  await adoptBaseIfAny();
  const language = flags.language ?? languages().find((code) => libraryOf(code).has(given)) ?? languages()[0];
  const svg = await drawPattern(await useLocalFiles(flags.with, language, given), language);
  await writeOutput(flags.output, (output) => pipeline([`${svg.trimEnd()}\n`], output));
}
