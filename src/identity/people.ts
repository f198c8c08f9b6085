import type { PersonName } from "../extract/index.ts";
import { isA } from "../occupation/index.ts";
import { findAnchored } from "./anchors.ts";
import { peopleOfCircle } from "./block.ts";
import { circlesOf } from "./circles.ts";
import { compareText, groupBy } from "./collections.ts";
import { bestAttestedFirst } from "./group.ts";
import { blockKey } from "./name-keys.ts";
import { nameFits } from "./name-likeness.ts";
import { isStated, type Profile } from "./profile.ts";
import type { Register } from "./register.ts";
import type { Decision, Ruling } from "./rulings.ts";

/** One person's profiles, and what editors have decided of that person. */
export interface Identity {
  /** In the order of their keys. */
  profiles: Profile[];
  /** Those that are here by an editor's decision. */
  placed: Set<Profile>;
  correctedName: PersonName | null;
  outsideIds: Record<string, string>;
  suppressed: boolean;
}

function identityOf(profiles: Profile[], placed: Profile[] = []): Identity {
  return { profiles, placed: new Set(placed), correctedName: null, outsideIds: {}, suppressed: false };
}

function merge(person: Identity, into: Identity): void {
  for (const profile of person.profiles.splice(0)) {
    into.profiles.push(profile);
    into.placed.add(profile);
  }
  into.correctedName ??= person.correctedName;
  into.outsideIds = { ...person.outsideIds, ...into.outsideIds };
  into.suppressed ||= person.suppressed;
}

function followsSplit({ block, description }: Profile, ruling: Ruling): boolean {
  if (ruling.kind !== "SPLIT" || block !== blockKey(ruling.name)) return false;
  const claimed = description.claims
    .filter(isStated)
    .some(({ value }) => ruling.occupations.some((post) => isA(value, post)));
  return claimed && nameFits(description.name as PersonName, ruling.name) === "EXACT";
}

function apply(ruling: Ruling, setApart: Profile[], people: Identity[]): void {
  const person = "person" in ruling ? findAnchored(ruling.person, people) : undefined;
  if (setApart.length > 0) {
    const apart = identityOf([...setApart], setApart);
    if (person) merge(apart, person);
    else people.push(apart);
  }
  if (!person) return;
  if (ruling.kind === "RENAME") person.correctedName = ruling.name;
  if (ruling.kind === "IDENTIFY") person.outsideIds = { ...person.outsideIds, [ruling.scheme]: ruling.value };
  if (ruling.kind === "SUPPRESS") person.suppressed = true;
  if (ruling.kind === "MERGE") {
    const into = findAnchored(ruling.into, people);
    if (into && into !== person) merge(person, into);
  }
}

/** Who is who among the named profiles of whole circles. `decisions` are those that bear on their blocks, in order. */
export function resolvePeople(
  profiles: Profile[],
  registers: Map<string, Register>,
  decisions: Decision[],
): Identity[] {
  const byDecision = groupBy(
    profiles,
    (profile) => profile.description.decision ?? decisions.findLast(({ ruling }) => followsSplit(profile, ruling))?.id,
  );
  const blocks = groupBy(byDecision.get(undefined) ?? [], (profile) => profile.block);
  const people = [...blocks].flatMap(([block, own]) => {
    const register = registers.get(block) as Register;
    const groups = circlesOf(own, register).flatMap((circle) => peopleOfCircle(circle, register));
    return bestAttestedFirst(groups).map((group) => identityOf(group.profiles));
  });
  for (const { id, ruling } of decisions) apply(ruling, byDecision.get(id) ?? [], people);
  for (const person of people) person.profiles.sort((a, b) => compareText(a.key, b.key));
  return people.filter((person) => person.profiles.length > 0);
}
