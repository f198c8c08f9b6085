import { GrammarError } from "./error.ts";
import { partsOf } from "./expressions.ts";
import type { Graph } from "./syntax.ts";

const MOST_QUANTIFIERS = 10;
const MOST_OPEN_QUANTIFIERS = 3;

/** A graph that reads articles runs with no clock, so its regular expressions must be of a kind that cannot run away. */
export function checkRegularExpressions({ body }: Graph): void {
  for (const part of partsOf(body)) {
    if (part.kind !== "mask") continue;
    for (const { name } of part.conditions) {
      if (name.startsWith("/") && mayRunAway(name)) {
        throw new GrammarError(
          part.at,
          `${name} could run away: repeat no group that holds a choice or a repetition, and use at most ` +
            `${MOST_OPEN_QUANTIFIERS} of * + {} and ${MOST_QUANTIFIERS} quantifiers in all`,
        );
      }
    }
  }
}

function mayRunAway(pattern: string): boolean {
  // Each escape and class becomes one plain letter, and each kind of group a plain one.
  const bare = pattern.replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:[^\]\\]|\\.)*\]/g, "x").replace(/\(\?(<?[=!]|:)/g, "(");
  const count = (signs: RegExp): number => bare.match(signs)?.length ?? 0;
  if (count(/[*+{]/g) > MOST_OPEN_QUANTIFIERS || count(/[*+{?]|\)(?=\()/g) > MOST_QUANTIFIERS) return true;
  // For each open group: whether it holds a choice or a repetition.
  const forks = [false];
  for (const [at, sign] of [...bare].entries()) {
    if (sign === "(") forks.push(false);
    const forked = sign === ")" ? forks.pop() : "|*+{?".includes(sign);
    if (sign === ")" && forked && "*+{".includes([...bare][at + 1] ?? " ")) return true;
    if (forked) forks[forks.length - 1] = true;
  }
  return false;
}
