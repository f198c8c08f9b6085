import type { Command } from "commander";
import { counted, print, warn } from "./terminal.ts";

export function addGrammar(program: Command): void {
  const grammar = program.command("grammar").description("work on the grammars");
  grammar.command("check").description("compile the grammars and run their examples").action(check);
}

async function check(): Promise<void> {
  const { checkGrammars } = await import("../extract/index.ts");
  const { examples, problems } = checkGrammars();
  for (const problem of problems) warn(problem);
  if (problems.length > 0) process.exitCode = 1;
  await print(`${counted(examples, "example")}, ${counted(problems.length, "problem")}.`);
}
