import type { Command } from "commander";
import { DATABASE_HELP } from "./database-help.ts";
import { languageOption, limitOption, repeatedChoice } from "./flags.ts";
import { noteIfEmpty } from "./no-answer.ts";
import { kindNamed, printProposals, SEARCHED_KINDS } from "./proposal-lines.ts";
import { counted, warn } from "./terminal.ts";
import { withDatabase } from "./with-database.ts";

interface ProposeFlags {
  language: string;
  kind?: string[];
  limit?: number;
  json?: boolean;
}

export function addPropose(program: Command): void {
  program
    .command("propose")
    .summary("find the entries that the dictionaries lack")
    .description(
      "Read the stored articles for entries that the dictionaries lack, put them in the review queue, and print " +
        "them, best first: id, kind, text, number of articles, an example. Review them with `cursus proposals`.",
    )
    .addOption(languageOption("the language of the articles").makeOptionMandatory())
    .addOption(repeatedChoice("--kind <kind>", "look only for this kind", SEARCHED_KINDS))
    .addOption(limitOption("proposals"))
    .option("--json", "print JSON Lines")
    .addHelpText("after", DATABASE_HELP)
    .action(run);
}

async function run({ language, kind, limit, json }: ProposeFlags): Promise<void> {
  const [{ findProposals }, { propose, PROPOSED_KINDS }] = await Promise.all([
    import("../store/index.ts"),
    import("../workbench/index.ts"),
  ]);
  const kinds = PROPOSED_KINDS.filter((known) => kind?.map(kindNamed).includes(known) ?? true);
  const proposals = await withDatabase(async (database) => {
    await noteIfEmpty(database);
    await propose(database, language, kinds);
    const waiting = await findProposals(database, { language, status: "PENDING" });
    return waiting.filter((proposal) => kinds.some((wanted) => wanted === proposal.kind));
  });
  await printProposals(proposals.slice(0, limit), json);
  warn(`${counted(proposals.length, "proposal")} to review.`);
}
