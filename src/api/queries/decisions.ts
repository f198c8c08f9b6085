import { decisionCount, decisionPage } from "../../store/index.ts";
import { pageArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { DecisionConnectionType } from "../types/decision-connection.ts";

builder.queryField("decisions", (t) =>
  t.field({
    type: DecisionConnectionType,
    description:
      "The editors' decisions, newest first, the undone ones included. Needs the write token, since they name suppressed people.",
    args: pageArgs,
    resolve: async (_, request, { database, requireEditor }) => {
      requireEditor();
      return { ...(await decisionPage(database, request)), count: () => decisionCount(database) };
    },
  }),
);
