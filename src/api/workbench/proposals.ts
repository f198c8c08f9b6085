import { countProposals, findProposals, type Proposal, type ProposalFilter, QuestionError } from "../../store/index.ts";
import { featureOf, PROPOSED_KINDS } from "../../workbench/index.ts";
import { builder } from "../builder.ts";
import { LanguageType } from "../types/language.ts";
import { languageArgs, sliceArgs, sliceOf } from "./arguments.ts";
import { ConcordanceLineType } from "./concordance-line.ts";

export const ProposalKindType = builder.enumType("ProposalKind", {
  description: "The dictionary that a proposal is for.",
  values: {
    OCCUPATION: { description: "A title, rank or trade." },
    PORTFOLIO: { description: "What a minister is in charge of." },
    ORGANISATION: { description: "A company or institution." },
    COUNTRY: { description: "A country or territory." },
    NATIONALITY: { description: "The adjective of a country or territory." },
    FIRST_NAME: { description: "A given name." },
    TERM: { description: "A multi-word term, from `proposeTerms`." },
  },
});

const ProposalStatusType = builder.enumType("ProposalStatus", {
  description: "Where a proposal stands.",
  values: {
    PENDING: { description: "It awaits review." },
    ACCEPTED: { description: "It is in the user's own dictionary." },
    REJECTED: { description: "It will not be proposed again." },
  },
});

export const ProposalType = builder.objectRef<Proposal>("Proposal").implement({
  description: "A dictionary entry that the texts suggest.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "It stays the same from one search to the next." }),
    kind: t.expose("kind", { type: ProposalKindType, description: "What it was proposed as." }),
    language: t.expose("language", { type: LanguageType, description: "That of the texts." }),
    text: t.exposeString("text", { description: "Its commonest spelling." }),
    status: t.expose("status", { type: ProposalStatusType, description: "What has become of it." }),
    score: t.exposeFloat("score", { description: "Higher for more articles and surer contexts." }),
    articleCount: t.exposeInt("articleCount", { description: "The number of articles that suggest it." }),
    examples: t.expose("examples", {
      type: [ConcordanceLineType],
      description: "Up to three, from different articles.",
    }),
    feature: t.string({
      nullable: true,
      description: "Once accepted, the feature that it gives, such as `role:harbourmaster`. A first name gives none.",
      resolve: featureOf,
    }),
  }),
});

const ProposalListType = builder
  .objectRef<{ filter: ProposalFilter; slice: ReturnType<typeof sliceOf> }>("ProposalList")
  .implement({
    description: "A page of proposals.",
    fields: (t) => ({
      nodes: t.field({
        type: [ProposalType],
        description: "The best first.",
        resolve: ({ filter, slice }, _, { database }) => findProposals(database, filter, slice),
      }),
      totalCount: t.int({
        description: "The number of proposals on all pages.",
        resolve: ({ filter }, _, { database }) => countProposals(database, filter),
      }),
    }),
  });

builder.queryField("proposals", (t) =>
  t.field({
    type: ProposalListType,
    description:
      "The review queue, which `propose` and `proposeTerms` fill. Needs the write token, since it may quote unpublished texts.",
    args: {
      language: t.arg({ type: LanguageType, description: "Only those of this language." }),
      kind: t.arg({ type: ProposalKindType, description: "Only those of this kind." }),
      status: t.arg({ type: ProposalStatusType, defaultValue: "PENDING", description: "Null for all." }),
      ...sliceArgs,
    },
    resolve: (_, { language, kind, status, ...slice }, { requireEditor }) => {
      requireEditor();
      return { filter: { language, kind, status }, slice: sliceOf(slice) };
    },
  }),
);

const ProposeResultType = builder.objectRef<{ pendingCount: number }>("ProposeResult").implement({
  description: "What a search for proposals has left in the queue.",
  fields: (t) => ({ pendingCount: t.exposeInt("pendingCount", { description: "How many of them await review." }) }),
});

builder.mutationField("propose", (t) =>
  t.field({
    type: ProposeResultType,
    description:
      "Reads the stored articles of a language for entries that the dictionaries lack, and renews the queue.",
    args: { ...languageArgs, kinds: t.arg({ type: [ProposalKindType], description: "Left out, all but TERM." }) },
    resolve: async (_, { language, kinds }, { apart, requireEditor }) => {
      requireEditor();
      if (kinds?.includes("TERM"))
        throw new QuestionError("BAD_PROPOSAL", "Terms come from a text: use `proposeTerms`.");
      const sought = PROPOSED_KINDS.filter((kind) => kinds?.includes(kind) ?? true);
      return { pendingCount: await apart("propose", language, sought) };
    },
  }),
);
