import type { MentionedOccupation } from "../../extract/index.ts";
import type { MentionRow } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { CountryClueType } from "./country-clue.ts";
import { OccupationType } from "./occupation.ts";
import { OccupationStatusType } from "./occupation-status.ts";
import { SpanType, spanIn } from "./span.ts";

export const MentionedOccupationType = builder.objectRef<MentionedOccupation & { mention: MentionRow }>(
  "MentionedOccupation",
);

MentionedOccupationType.implement({
  description: "An occupation as one mention gives it.",
  fields: (t) => ({
    span: t.field({
      type: SpanType,
      description: "Its words.",
      resolve: ({ mention, start, end }) => spanIn(mention, start, end),
    }),
    occupation: t.field({
      type: OccupationType,
      description: "What the words say, with nothing taken from their context.",
      resolve: ({ value, mention }) => ({ value, holderId: mention.personId }),
    }),
    status: t.expose("status", { type: OccupationStatusType, description: "On the day of the article." }),
    acting: t.exposeBoolean("acting", { description: "Whether the post is said to be held for the interim." }),
    statedStart: t.expose("since", {
      type: "PartialDate",
      nullable: true,
      description: "The start that the sentence states.",
    }),
    statedEnd: t.expose("until", {
      type: "PartialDate",
      nullable: true,
      description: "The end that the sentence states.",
    }),
    inferredCountry: t.string({
      nullable: true,
      description: "The ISO 3166 code of the country that the context suggests for a post that names none.",
      resolve: ({ inferredCountry }) => inferredCountry?.code,
    }),
    countryInferredFrom: t.field({
      type: CountryClueType,
      nullable: true,
      description: "What suggests that country.",
      resolve: ({ inferredCountry }) => inferredCountry?.from,
    }),
  }),
});
