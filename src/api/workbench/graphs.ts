import { type GraphSummary, listGraphs } from "../../workbench/index.ts";
import { builder } from "../builder.ts";
import { languageArgs, patternArgs } from "./arguments.ts";

const GraphType = builder.objectRef<GraphSummary>("Graph").implement({
  description: "A graph of the library, which a pattern can call by its name.",
  fields: (t) => ({
    name: t.exposeString("name", { description: "It starts with a capital." }),
    file: t.exposeString("file", { description: "The file that defines it." }),
    line: t.exposeInt("line", { description: "The line on which it starts." }),
    own: t.exposeBoolean("own", { description: "Whether it is the user's, and not the package's." }),
    calls: t.exposeStringList("calls", { description: "The names of its sub-graphs." }),
  }),
});

builder.queryFields((t) => ({
  graphs: t.field({
    type: [GraphType],
    description: "The graphs of a language, in the order of their names.",
    args: languageArgs,
    resolve: (_, { language }) => listGraphs(language),
  }),
  drawGraph: t.string({
    description:
      "An SVG drawing of a pattern, or of the graph that it names: boxes, sub-graphs in grey, outputs beneath.",
    args: patternArgs,
    resolve: (_, { pattern, language }, { apart }) => apart("draw", pattern, language),
  }),
}));
