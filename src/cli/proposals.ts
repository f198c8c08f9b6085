import { type Command, InvalidArgumentError, Option } from "commander";
import type { Database, Proposal, ProposalStatus } from "../store/index.ts";
import { fold, tidy } from "../text/index.ts";
import { defaultCommand } from "./default-command.ts";
import { languageOption, limitOption } from "./flags.ts";
import { kindNamed, kindOption, printProposals } from "./proposal-lines.ts";
import { print, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

interface ListFlags {
  language?: string;
  kind?: string;
  status: string;
  limit?: number;
  json?: boolean;
}

interface AcceptFlags {
  sameAs?: string;
  as?: string;
  set?: Record<string, string>;
}

const WHICH = "their ids, or their texts";

export function addProposals(program: Command): void {
  const proposals = program.command("proposals").description("review what `propose` and `terms` have found");
  defaultCommand(proposals, "list")
    .description("print the queue, best first")
    .addOption(languageOption("only those of this language"))
    .addOption(kindOption("--kind", "only those of this kind"))
    .addOption(new Option("--status <status>", "which").choices(["pending", "accepted", "rejected"]).default("pending"))
    .addOption(limitOption("proposals"))
    .option("--json", "print JSON Lines")
    .action(list);
  proposals
    .command("accept")
    .description("write proposals to your own dictionary; `cursus reindex` then applies them to the stored articles")
    .argument("<proposals...>", WHICH)
    .option("--same-as <feature>", "as another form of this row, such as role:mayor or country:FR")
    .addOption(kindOption("--as", "as another kind than the one proposed"))
    .option(
      "--set <column=value>",
      "a cell of the row, such as implies=role:official or fr=capitaine de port; may be repeated",
      parseCell,
    )
    .action(async (names: string[], { sameAs, as, set }: AcceptFlags) => {
      const { acceptProposal } = await import("../workbench/index.ts");
      const acceptance = { sameAs, kind: as ? kindNamed(as) : null, cells: set };
      await settle(names, (database, id) => acceptProposal(database, id, acceptance));
    });
  proposals
    .command("reject")
    .description("keep proposals from coming back")
    .argument("<proposals...>", WHICH)
    .action(async (names: string[]) => settle(names, (await import("../workbench/index.ts")).rejectProposal));
  proposals
    .command("reopen")
    .description("undo an acceptance or a rejection")
    .argument("<proposals...>", WHICH)
    .action(async (names: string[]) => settle(names, (await import("../workbench/index.ts")).reopenProposal));
}

function parseCell(text: string, others: Record<string, string> = {}): Record<string, string> {
  const [, column, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (column === undefined) throw new InvalidArgumentError("Write COLUMN=VALUE.");
  return { ...others, [column]: value };
}

async function list({ language, kind, status, limit, json }: ListFlags): Promise<void> {
  const { findProposals } = await import("../store/index.ts");
  const filter = { language, kind: kind ? kindNamed(kind) : null, status: status.toUpperCase() as ProposalStatus };
  const found = await withDatabase((database) => findProposals(database, filter, { first: limit }));
  await printProposals(found, json);
  if (found.length === 0 && !json) warn(`No such proposal is ${status}. \`cursus propose\` looks for new ones.`);
}

async function idOf(database: Database, name: string): Promise<number> {
  const { findProposals } = await import("../store/index.ts");
  const found = await findProposals(
    database,
    /^\d{1,9}$/.test(name) ? { ids: [Number(name)] } : { key: fold(tidy(name)) },
  );
  if (found.length === 1) return found[0].id;
  if (found.length === 0) throw new Error(`there is no proposal "${name}": see \`cursus proposals\``);
  const choices = found.map(({ id, kind, language }) => `${id} (${kind.toLowerCase()}, ${language})`);
  throw new Error(`several proposals read "${name}"; give the id: ${choices.join(", ")}`);
}

async function settle(names: string[], review: (database: Database, id: number) => Promise<Proposal>): Promise<void> {
  const { featureOf } = await import("../workbench/index.ts");
  await withDatabase(async (database) => {
    const ids = [];
    for (const name of names) ids.push(await idOf(database, name));
    for (const id of ids) {
      const proposal = await review(database, id);
      const feature = featureOf(proposal);
      await print(`${proposal.text}: ${proposal.status.toLowerCase()}${feature ? ` as ${feature}` : ""}.`);
    }
  });
}
