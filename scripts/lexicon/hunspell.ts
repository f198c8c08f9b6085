import { readPackageLines } from "./packages.ts";

export interface TaggedForm {
  form: string;
  /** Such as `po:nom` (part of speech), `is:fem` (inflection) and `st:grand-père` (stem). */
  tags: string[];
}

interface Suffix {
  strip: string;
  add: string;
  condition: RegExp;
  tags: string[];
}

const NEEDS_AFFIX = "()";

/**
 * The entries of the French Hunspell dictionary, verbs apart, each as the list of its forms. Prefix rules are not
 * applied: they only add elided words and the multiples of units. Hunspell libraries drop the tags that are needed here.
 */
export function readParadigms(): TaggedForm[][] {
  const affixes = readPackageLines("dictionary-fr", "index.aff").map((line) => line.split(/\s+/));
  // The first line of each alias table gives its size, which suits aliases that count from 1.
  const flagSets = affixes.filter(([kind]) => kind === "AF").map(([, flags]): string[] => flags.match(/../g) ?? []);
  const tagSets = affixes.filter(([kind]) => kind === "AM").map((fields) => fields.slice(1));
  const suffixes = new Map<string, Suffix[]>();
  for (const [kind, flag, strip, add, condition, tags] of affixes) {
    if (kind !== "SFX" || condition === undefined) continue;
    const rules = suffixes.get(flag) ?? [];
    suffixes.set(flag, rules);
    rules.push({
      strip: strip.replace(/^0$/, ""),
      add: add.split("/")[0].replace(/^0$/, ""),
      condition: new RegExp(`${condition}$`),
      tags: tagSets[Number(tags)] ?? [],
    });
  }

  return readPackageLines("dictionary-fr", "index.dic").flatMap((line) => {
    const [entry, tagAlias] = line.split("\t");
    const [stem, flagAlias] = entry.split("/");
    const tags = tagSets[Number(tagAlias)];
    if (!tags || tags.some((tag) => /^po:v\d/.test(tag))) return [];
    const flags = flagSets[Number(flagAlias)] ?? [];
    const forms = flags
      .flatMap((flag) => suffixes.get(flag) ?? [])
      .filter(({ condition }) => condition.test(stem))
      .map((rule) => ({
        form: stem.slice(0, stem.length - rule.strip.length) + rule.add,
        tags: [...tags, ...rule.tags],
      }));
    return [flags.includes(NEEDS_AFFIX) ? forms : [{ form: stem, tags }, ...forms]];
  });
}
