import {
  type CoverageRequest,
  type MentionRow,
  type MonthCount,
  mentionCounts,
  mentionPages,
  monthCounts,
  type Subject,
} from "../../store/index.ts";
import { builder } from "../builder.ts";
import { type Connection, connectionType } from "../connection.ts";
import type { Context } from "../context.ts";
import { MentionType } from "./mention.ts";
import { MonthCountType } from "./month-count.ts";

interface MentionConnection extends Connection<MentionRow> {
  byMonth(): Promise<MonthCount[]>;
}

export const MentionConnectionType = connectionType<MentionRow, MentionConnection>(
  "Mention",
  "mentions",
  () => MentionType,
);

builder.objectField(MentionConnectionType, "byMonth", (t) =>
  t.field({
    type: [MonthCountType],
    description: "The dated mentions of all pages, counted by month, oldest first. Months with none are left out.",
    resolve: (connection) => connection.byMonth(),
  }),
);

export async function mentionConnection(
  { load }: Context,
  subject: Subject,
  request: CoverageRequest,
): Promise<MentionConnection> {
  return {
    ...(await load(mentionPages, subject, request)),
    count: () => load(mentionCounts, subject, request),
    byMonth: () => load(monthCounts, subject, request),
  };
}
