/**
 * The `cursus` command, one subcommand a file. Results go to standard output, progress and errors to standard error.
 * A subcommand imports its heavy parts only when it runs, so that none pays for another's start-up.
 */
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { addAlign } from "./align.ts";
import { addAnnotate } from "./annotate.ts";
import { addBackup } from "./backup.ts";
import { addExport } from "./export.ts";
import { addGrammar } from "./grammar.ts";
import { addHolders } from "./holders.ts";
import { addIngest } from "./ingest.ts";
import { addLocate } from "./locate.ts";
import { addMentions } from "./mentions.ts";
import { addProposals } from "./proposals.ts";
import { addPropose } from "./propose.ts";
import { addQueue } from "./queue.ts";
import { addReindex } from "./reindex.ts";
import { addRestore } from "./restore.ts";
import { addServe } from "./serve.ts";
import { addStatus } from "./status.ts";
import { addTerms } from "./terms.ts";
import { addTranslate } from "./translate.ts";
import { addWho } from "./who.ts";
import { addWorker } from "./worker.ts";

export function createProgram(): Command {
  const { description, version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  const program = new Command("cursus").description(description).version(version);
  for (const add of [addIngest, addServe, addAnnotate, addAlign, addGrammar]) add(program);
  for (const add of [addWho, addHolders, addMentions, addTranslate, addStatus]) add(program);
  for (const add of [addExport, addBackup, addRestore]) add(program);
  for (const add of [addLocate, addPropose, addTerms, addProposals, addReindex]) add(program);
  for (const add of [addWorker, addQueue]) add(program);
  return program;
}
