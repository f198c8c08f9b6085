import type { ExplainedMatch, Explanation, PathStep } from "../../workbench/index.ts";
import { builder } from "../builder.ts";
import { languageArgs, textOfAtMost } from "./arguments.ts";

const LONGEST_TEXT = 10_000;

const PathStepType = builder.objectRef<PathStep>("PathStep").implement({
  description: "A graph, table or variable that a path went through.",
  fields: (t) => ({
    depth: t.exposeInt("depth", { description: "How many calls down it stands, from 0." }),
    box: t.exposeString("box", { description: "As the grammar writes it." }),
    definedAt: t.exposeString("definedAt", { nullable: true, description: "The file and line of a graph." }),
    text: t.exposeString("text", { description: "The words that it read." }),
    inContext: t.exposeBoolean("inContext", { description: "Whether a context only looked at them." }),
    outputs: t.exposeStringList("outputs", { description: "What it output itself." }),
  }),
});

const ExplainedMatchType = builder.objectRef<ExplainedMatch>("ExplainedMatch").implement({
  description: "A match, with the path that made it.",
  fields: (t) => ({
    graph: t.exposeString("graph", { description: "The graph that was run." }),
    text: t.exposeString("text", { description: "The words that it read." }),
    start: t.exposeInt("start", { description: "The offset of the first character." }),
    end: t.exposeInt("end", { description: "The offset after the last character." }),
    weight: t.exposeInt("weight", { description: "The sum of the weights on the path." }),
    outputs: t.exposeStringList("outputs", { description: "All the features and variables of the path." }),
    path: t.expose("path", {
      type: [PathStepType],
      description: "In the order of the text, each call before its own.",
    }),
  }),
});

const ExplanationType = builder.objectRef<Explanation>("Explanation").implement({
  description: "How the grammars read a text.",
  fields: (t) => ({
    matches: t.expose("matches", { type: [ExplainedMatchType], description: "Chunks first, then evidence and links." }),
    summary: t.exposeString("result", {
      nullable: true,
      description: "The people and their posts; null for a pattern.",
    }),
  }),
});

builder.queryField("explain", (t) =>
  t.field({
    type: ExplanationType,
    description: "Which paths match in a text, with their outputs. Nothing is stored.",
    args: {
      text: t.arg.string({ required: true, description: `At most ${LONGEST_TEXT} characters.` }),
      ...languageArgs,
      pattern: t.arg.string({ description: "Explains this pattern in place of the graphs that read articles." }),
    },
    resolve: (_, { text, language, pattern }, { apart }) =>
      apart("explain", textOfAtMost(LONGEST_TEXT, text), language, pattern),
  }),
);
