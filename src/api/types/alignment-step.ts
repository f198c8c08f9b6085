import type { Alignment } from "../../transfer/index.ts";
import { builder } from "../builder.ts";

interface AlignmentStep extends Alignment {
  depth: number;
}

/** A list rather than a tree, since a query cannot ask for a tree of any depth. */
export function stepsOf(alignment: Alignment, depth = 0): AlignmentStep[] {
  return [{ ...alignment, depth }, ...alignment.parts.flatMap((part) => stepsOf(part, depth + 1))];
}

export const AlignmentStepType = builder.objectRef<AlignmentStep>("AlignmentStep").implement({
  description: "Some words of a phrase, with what they became.",
  fields: (t) => ({
    source: t.exposeString("source", { description: "The words of the phrase." }),
    target: t.exposeString("target", { description: "Their translation." }),
    rule: t.exposeString("rule", {
      description: "`grammar`, `vocabulary`, `dictionary`, `name`, or a pattern such as `A1 N2 → N2 A1`.",
    }),
    depth: t.exposeInt("depth", { description: "0 for the whole phrase. A step's parts follow it, one level deeper." }),
  }),
});
