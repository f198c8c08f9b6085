import { conceptOf, conceptsOf, typeOf } from "./concepts.ts";
import { derived } from "./derived.ts";
import { OF_STATE } from "./read.ts";

const HEAD_OF_STATE = "role:head-of-state";

function isMarked(feature: string, mark: string): boolean {
  return conceptOf(feature)?.marks.includes(mark) ?? false;
}

/**
 * For a loose word at an institution ("head of Norvik Steel", "union leader"): the other features, and the roles that it
 * may stand for, which are those that lead a listed institution. Likewise for "head of state". Null for any other occupation.
 */
export const titlesOfHead = derived((features): { site: string[]; titles: string[] } | null => {
  const [word, ...otherRoles] = features.filter((feature) => typeOf(feature) === "role");
  const has = (type: string): boolean => features.some((feature) => typeOf(feature) === type);
  const site = features.filter((feature) => feature !== word);
  if (word === HEAD_OF_STATE && otherRoles.length === 0) {
    const sovereigns = [...conceptsOf("role").keys()].filter((role) => isMarked(role, "trait:sovereign"));
    return { site: [...new Set([...site, OF_STATE])], titles: [word, ...sovereigns] };
  }
  if (!word || otherRoles.length > 0 || !isMarked(word, "trait:head") || !(has("org") || has("body"))) return null;
  const leading = [...conceptsOf("org").values()].flatMap(({ cells }) => (cells.head ? `role:${cells.head}` : []));
  // A firm has many directors, but one for each field.
  const fits = (title: string): boolean =>
    has("field") || isMarked(title, "trait:single") || isMarked(title, "trait:head");
  return {
    site,
    titles: [...new Set([word, ...leading])].filter(fits),
  };
});
