import {
  blocksOf,
  byFiling,
  type Decision,
  enter,
  type Filing,
  filingKey,
  filingOf,
  firstNameAmong,
  groupBy,
  hasThrongOfSurnames,
  nameOf,
  neighbours,
  type Profile,
  type Register,
  reach,
  SHORT,
  standingOfSurname,
} from "../../identity/index.ts";
import { decisionsAcross } from "./decisions.ts";
import { refileShortNames } from "./homes.ts";
import { isLive, loadProfiles, loadProfilesFrom, type Profiles, type WorkingProfile } from "./profiles.ts";
import { listed, loadRegisters, type Registers, saveSurnames } from "./registers.ts";
import { queryEach, type Writer } from "./sql.ts";

/** What one transaction works on. */
export interface Scope {
  profiles: Profiles;
  registers: Registers;
  /** The decisions that bear on the touched blocks, and all their blocks, which are loaded whole. */
  decisions: Decision[];
  ruled: Set<string>;
  /** The keys of the filings that are loaded. */
  loaded: Set<string>;
}

interface Address extends Filing {
  block: string;
}

function addressOf(profile: Omit<Profile, "tally">): Address {
  return { block: profile.block, surname: nameOf(profile).last, first: profile.filedUnder };
}

function registerAt({ registers }: Scope, { block }: Pick<Address, "block">): Register {
  return registers.get(block) as Register;
}

function named({ profiles }: Pick<Scope, "profiles">): WorkingProfile[] {
  return [...profiles.values()].filter(({ description }) => description.name);
}

async function load(writer: Writer, { profiles, loaded, ruled }: Scope, addresses: Address[]): Promise<void> {
  const due = addresses.filter(
    (one) => !ruled.has(one.block) && !loaded.has(filingKey(one)) && loaded.add(filingKey(one)),
  );
  if (due.length === 0) return;
  await loadProfilesFrom(
    writer,
    profiles,
    "unnest($1::text[], $2::text[], $3::text[]) asked (block, surname, first_name) JOIN profile USING (block, surname, first_name)",
    [due.map(({ block }) => block), due.map(({ surname }) => surname), due.map(({ first }) => first)],
  );
}

/**
 * Loads the stored profiles among those that a change adds to or corrects, with the others of the same full names.
 * `ruledBlocks` are those of a decision just made or undone.
 */
export async function openScope(
  writer: Writer,
  added: Omit<Profile, "tally">[],
  corrected: string[],
  ruledBlocks: string[],
): Promise<Scope> {
  const profiles: Profiles = new Map();
  const unfiled = added.filter(({ filedUnder }) => filedUnder === SHORT);
  await loadProfiles(writer, profiles, "key", [...corrected, ...unfiled.map(({ key }) => key)]);
  const touched = [...added.filter(({ description }) => description.name), ...named({ profiles })];
  const blocks = new Set([...ruledBlocks, ...touched.map(({ block }) => block)]);
  const decisions = await decisionsAcross(writer, blocks);
  const ruled = new Set([...ruledBlocks, ...decisions.flatMap(({ ruling }) => blocksOf(ruling))]);
  await loadProfiles(writer, profiles, "block", ruled);
  const scope = {
    profiles,
    registers: await loadRegisters(writer, blocks),
    decisions,
    ruled,
    loaded: new Set<string>(),
  };
  await load(writer, scope, touched.filter((profile) => nameOf(profile).first !== SHORT).map(addressOf));
  return scope;
}

/**
 * Brings the entries at these addresses, which are loaded, up to date, and notes the surnames that are to be `saved`.
 * Returns the addresses that depended on what is no longer so.
 */
function revise(scope: Scope, addresses: Address[], saved: Map<string, string>): Address[] {
  const filed = byFiling(named(scope).filter(isLive));
  const shaken: Address[] = [];
  const distinct = new Map(addresses.map((address) => [filingKey(address), address]));
  const revisions: [Address, Profile[]][] = [];
  for (const [surname, own] of groupBy(distinct.values(), ({ surname }) => surname)) {
    const [{ block }] = own;
    const register = registerAt(scope, own[0]);
    const before = register.get(surname);
    const changes: typeof revisions = [];
    const outdated: Filing[] = [];
    for (const address of own) {
      const profiles = filed.get(filingKey(address)) ?? [];
      const [was, is] = [before?.firstNames.get(address.first), firstNameAmong(address.first, profiles)];
      if ((was && listed(was)) === (is && listed(is))) continue;
      changes.push([address, profiles]);
      if (was) outdated.push(address);
    }
    if (changes.length === 0) continue;
    saved.set(surname, block);
    revisions.push(...changes);
    if (!before) continue;
    const after: Register = new Map([[surname, { word: before.word, firstNames: new Map(before.firstNames) }]]);
    for (const [address, profiles] of changes) enter(after, address, profiles);
    if (standingOfSurname(after, surname) !== standingOfSurname(register, surname)) {
      for (const first of before.firstNames.keys()) outdated.push({ surname, first });
    }
    for (const filing of outdated) {
      for (const one of [filing, ...neighbours(register, filing)]) shaken.push({ block, ...one });
    }
  }
  for (const [address, profiles] of revisions) enter(registerAt(scope, address), address, profiles);
  return shaken;
}

/** Loads the whole circles of these addresses and of the people who are stored there. */
async function loadCircles(writer: Writer, scope: Scope, addresses: Address[]): Promise<void> {
  const reached = new Set<string>();
  const people = new Set<number | null>([null]);
  for (let next = addresses; next.length > 0; ) {
    const due: Address[] = [];
    for (const [block, filings] of groupBy(next, ({ block }) => block)) {
      if (scope.ruled.has(block)) continue;
      for (const filing of reach(registerAt(scope, { block }), filings, reached)) due.push({ block, ...filing });
    }
    await load(writer, scope, due);
    // Tables of names that have been edited since may have left a person in two circles.
    const ids = named(scope).flatMap(({ person }) => (people.has(person) || !people.add(person) ? [] : person));
    const sql =
      "SELECT DISTINCT block, surname, first_name AS first FROM profile WHERE person_id = ANY($1) AND surname IS NOT NULL";
    const theirs = await queryEach<Address>(writer, sql, ids);
    next = theirs.filter((address) => !reached.has(filingKey(address)) && !scope.ruled.has(address.block));
  }
}

/** Once the change is counted: updates the register, and loads every profile whose person the change can alter. */
export async function widenScope(writer: Writer, scope: Scope): Promise<void> {
  const touched = (): WorkingProfile[] => named(scope).filter((profile) => profile.touched);
  const saved = new Map<string, string>();
  const thronged = new Set([...scope.registers.values()].filter(hasThrongOfSurnames));
  const shaken = revise(
    scope,
    touched()
      .filter((profile) => nameOf(profile).first !== SHORT)
      .map(addressOf),
    saved,
  );
  await load(writer, scope, shaken);

  const reopened = new Set(shaken.map(filingKey));
  const due = named(scope).filter((profile) => profile.touched || reopened.has(filingKey(filingOf(profile))));
  await refileShortNames(writer, scope.profiles, scope.registers, due);
  const addresses = touched().flatMap((profile) => {
    const address = addressOf(profile);
    const first = profile.stored?.filedUnder ?? address.first;
    return first === address.first ? address : [address, { ...address, first }];
  });
  const shorts = addresses.filter(({ first }) => first === SHORT);
  await load(writer, scope, shorts);
  const shakenByShorts = revise(scope, shorts, saved);

  for (const [block, register] of scope.registers) {
    if (hasThrongOfSurnames(register) === thronged.has(register)) continue;
    for (const [surname, { firstNames }] of register)
      for (const first of firstNames.keys()) addresses.push({ block, surname, first });
  }
  await loadCircles(writer, scope, [...addresses, ...shaken, ...shakenByShorts]);
  for (const profile of named(scope)) profile.whole = true;
  await saveSurnames(writer, scope.registers, saved);
}
