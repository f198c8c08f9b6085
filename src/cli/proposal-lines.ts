import { Option } from "commander";
import type { Proposal, ProposalKind } from "../store/index.ts";
import { tabbed } from "./table.ts";
import { print } from "./terminal.ts";

export const SEARCHED_KINDS = ["occupation", "portfolio", "organisation", "country", "nationality", "first-name"];

export function kindOption(flag: string, description: string): Option {
  return new Option(`${flag} <kind>`, description).choices([...SEARCHED_KINDS, "term"]);
}

export const kindNamed = (name: string): ProposalKind => name.toUpperCase().replace("-", "_") as ProposalKind;

/** One a line: id, kind, text, number of articles, and an example. */
export async function printProposals(proposals: Proposal[], json = false): Promise<void> {
  const { featureOf } = await import("../workbench/index.ts");
  for (const proposal of proposals) {
    const { id, kind, language, text, status, score, articleCount } = proposal;
    const examples = proposal.examples.map((line) => ({
      ...line,
      articleId: line.articleId && String(line.articleId),
    }));
    const fields = { kind, language, text, status, score, articleCount, examples, feature: featureOf(proposal) };
    const example = examples
      .slice(0, 1)
      .map(({ left, match, right }) => `${left.slice(-45)}[${match}]${right.slice(0, 45)}`);
    const cells = [id, kind.toLowerCase().replace("_", "-"), text, articleCount, ...example];
    await print(json ? JSON.stringify({ id: String(id), ...fields }) : tabbed(cells));
  }
}
