import type { checkLibrary, Finding } from "../../workbench/index.ts";
import { builder } from "../builder.ts";

const FindingType = builder.objectRef<Finding>("GrammarFinding").implement({
  description: "A failed example, a call to nothing, left recursion, or an unused graph.",
  fields: (t) => ({
    isError: t.boolean({ description: "False for an unused graph.", resolve: ({ severity }) => severity === "ERROR" }),
    file: t.exposeString("file", { description: "It starts with `own/` for a file of the user's." }),
    line: t.exposeInt("line", { description: "From 1." }),
    message: t.exposeString("message", { description: "What is wrong." }),
  }),
});

const GrammarCheckType = builder.objectRef<ReturnType<typeof checkLibrary>>("GrammarCheck").implement({
  description: "The outcome of compiling the grammars and running their examples.",
  fields: (t) => ({
    exampleCount: t.exposeInt("examples", { description: "How many examples were run." }),
    findings: t.expose("findings", { type: [FindingType], description: "Empty where all is well." }),
  }),
});

builder.queryField("checkGrammars", (t) =>
  t.field({
    type: GrammarCheckType,
    description: "Checks the shipped grammars with the user's own. Needs the write token.",
    resolve: (_, __, { apart, requireEditor }) => {
      requireEditor();
      return apart("check");
    },
  }),
);
