import type { Translation } from "../../transfer/index.ts";
import { builder } from "../builder.ts";
import { AlignmentStepType, stepsOf } from "./alignment-step.ts";
import { ConfirmationType } from "./confirmation.ts";
import { TranslationMethodType } from "./translation-method.ts";

export const TranslationType = builder.objectRef<Translation>("Translation").implement({
  description: "A phrase for an occupation in the language asked for.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The phrase." }),
    method: t.expose("method", { type: TranslationMethodType, description: "How it was obtained." }),
    confirmedBy: t.expose("confirmedBy", {
      type: ConfirmationType,
      nullable: true,
      description: "What bears it out in its language; null for a proposal that nothing does. Those come last.",
    }),
    exact: t.boolean({
      description: "False where it says less than the phrase: `lostFeatures` and `uncoveredWords` tell what.",
      resolve: ({ method }) => method !== "BROADER",
    }),
    lostFeatures: t.exposeStringList("lost", { description: "The features that it does not say." }),
    uncoveredWords: t.exposeStringList("uncovered", {
      description: "The words of the phrase that nothing translates. They are left out, never guessed.",
    }),
    alignment: t.field({
      type: [AlignmentStepType],
      description: "Which words became which: the whole phrase, then each of its parts with its own.",
      resolve: ({ alignment }) => stepsOf(alignment),
    }),
  }),
});
