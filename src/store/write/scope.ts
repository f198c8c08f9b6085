import { blocksOf, type Decision, groupBy, relatedSurnames } from "../../identity/index.ts";
import { decisionsAcross } from "./decisions.ts";
import { loadProfiles, type Profiles } from "./profiles.ts";
import { queryEach, type Writer } from "./sql.ts";

/** Where a profile is filed. */
export interface Address {
  block: string;
  surname: string;
}

export function addressesOf(writer: Writer, keys: Set<string>): Promise<Address[]> {
  return queryEach(writer, "SELECT DISTINCT block, surname FROM profile WHERE key = ANY($1)", keys);
}

/**
 * Loads the profiles whose people a change at these addresses can alter: those of related surnames, and whole blocks
 * where a decision bears on them. `ruledBlocks` are those of a decision just made or undone.
 */
export async function loadScope(
  writer: Writer,
  touched: Address[],
  ruledBlocks: string[],
): Promise<{ profiles: Profiles; decisions: Decision[]; ruled: Set<string> }> {
  const byBlock = groupBy(touched, ({ block }) => block);
  const decisions = await decisionsAcross(writer, new Set([...ruledBlocks, ...byBlock.keys()]));
  const ruled = new Set([...ruledBlocks, ...decisions.flatMap(({ ruling }) => blocksOf(ruling))]);
  const stored = await queryEach<Address>(
    writer,
    "SELECT DISTINCT block, surname FROM profile WHERE block = ANY($1)",
    byBlock.keys(),
  );
  const surnamesAt = (addresses: Address[] = []): string[] => addresses.map(({ surname }) => surname);
  const surnames = [...groupBy(stored, ({ block }) => block)].flatMap(([block, known]) =>
    ruled.has(block) ? [] : relatedSurnames(surnamesAt(byBlock.get(block)), surnamesAt(known)),
  );
  const profiles: Profiles = new Map();
  await loadProfiles(writer, profiles, "block", ruled);
  await loadProfiles(writer, profiles, "surname", surnames);
  return { profiles, decisions, ruled };
}
