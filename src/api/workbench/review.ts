import { type Proposal, QuestionError, rowId } from "../../store/index.ts";
import { rejectProposal } from "../../workbench/index.ts";
import { builder } from "../builder.ts";
import type { Context } from "../context.ts";
import { ProposalKindType, ProposalType } from "./proposals.ts";

const idArgs = builder.args((t) => ({ proposalId: t.id({ required: true, description: "A `Proposal.id`." }) }));

const VocabularyCellInput = builder.inputType("VocabularyCellInput", {
  description: "A cell of a vocabulary table.",
  fields: (t) => ({
    column: t.string({ required: true, description: "Such as `implies`, `sector`, `traits` or `fr`." }),
    value: t.string({ required: true, description: "In the tables' notation." }),
  }),
});

async function review(id: string, context: Context, settle: (id: number) => Promise<Proposal>): Promise<Proposal> {
  context.requireEditor();
  const number = rowId(id);
  if (number === null)
    throw new QuestionError("BAD_PROPOSAL", `No proposal has the id ${JSON.stringify(id.slice(0, 40))}.`);
  try {
    return await settle(number);
  } catch (error) {
    const isMistake = error instanceof QuestionError && error.code === "BAD_GRAMMAR";
    throw isMistake ? new QuestionError("BAD_PROPOSAL", error.message) : error;
  }
}

builder.mutationFields((t) => ({
  acceptProposal: t.field({
    type: ProposalType,
    description: "Writes a proposal to the user's own dictionary. Stored articles see it at the next `reindex`.",
    args: {
      ...idArgs,
      sameAs: t.arg.string({
        description: "The row that it is another form of, such as `country:FR` or `role:mayor`.",
      }),
      kind: t.arg({ type: ProposalKindType, description: "Takes it as another kind than the one proposed." }),
      cells: t.arg({ type: [VocabularyCellInput], description: "Further cells of its row." }),
    },
    resolve: (_, { proposalId, sameAs, kind, cells }, context) => {
      const given = Object.fromEntries((cells ?? []).map(({ column, value }) => [column, value]));
      return review(proposalId, context, (id) => context.apart("acceptProposal", id, { sameAs, kind, cells: given }));
    },
  }),
  rejectProposal: t.field({
    type: ProposalType,
    description: "Keeps a proposal from coming back.",
    args: idArgs,
    resolve: (_, { proposalId }, context) => review(proposalId, context, (id) => rejectProposal(context.database, id)),
  }),
  reopenProposal: t.field({
    type: ProposalType,
    description: "Undoes an acceptance or a rejection.",
    args: idArgs,
    resolve: (_, { proposalId }, context) => review(proposalId, context, (id) => context.apart("reopenProposal", id)),
  }),
}));
