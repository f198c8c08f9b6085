import type { Candidate } from "../../store/index.ts";
import { queueTerms } from "../../workbench/index.ts";
import { builder } from "../builder.ts";
import type { Apart } from "../threads/index.ts";
import { languageArgs, textOfAtMost } from "./arguments.ts";
import { ConcordanceLineType } from "./concordance-line.ts";
import { ProposalType } from "./proposals.ts";

const LONGEST_TEXT = 500_000;

const termArgs = builder.args((t) => ({
  text: t.string({ required: true, description: `At most ${LONGEST_TEXT} characters.` }),
  ...languageArgs,
  known: t.stringList({ description: "Your own term list. A new term must then build on it, or on an unknown word." }),
}));

const TermType = builder.objectRef<Candidate>("Term").implement({
  description: "A multi-word term that no dictionary lists.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "Its commonest spelling." }),
    score: t.exposeFloat("score", { description: "Higher for more known terms and unknown words in it." }),
    example: t.field({
      type: ConcordanceLineType,
      description: "Its first use.",
      resolve: ({ examples }) => examples[0],
    }),
  }),
});

function find(apart: Apart, args: { text: string; language: string; known?: string[] | null }): Promise<Candidate[]> {
  textOfAtMost(LONGEST_TEXT, args.known?.join(" ") ?? "");
  return apart("terms", [textOfAtMost(LONGEST_TEXT, args.text)], args.language, args.known ?? []);
}

builder.queryField("terms", (t) =>
  t.field({
    type: [TermType],
    description:
      "The new terms of one text, best first, found by a pattern graph with no statistics. Nothing is stored.",
    args: termArgs,
    resolve: (_, args, { apart }) => find(apart, args),
  }),
);

builder.mutationField("proposeTerms", (t) =>
  t.field({
    type: [ProposalType],
    description: "Puts the new terms of a text in the review queue, and gives those that have not been reviewed.",
    args: termArgs,
    resolve: async (_, args, { database, apart, requireEditor }) => {
      requireEditor();
      return await queueTerms(database, args.language, await find(apart, args));
    },
  }),
);
