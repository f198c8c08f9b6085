import {
  concurrentWith,
  neighboursOf,
  occupationOf,
  peopleById,
  type TenureRow,
  tenuresOfPeople,
} from "../../store/index.ts";
import { coverageArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { stillThere } from "../errors.ts";
import { ArticleConnectionType, articleConnection } from "./article-connection.ts";
import { CountryClueType } from "./country-clue.ts";
import { EndReasonType } from "./end-reason.ts";
import { MentionConnectionType, mentionConnection } from "./mention-connection.ts";
import { OccupationType } from "./occupation.ts";
import { OccupationStatusType } from "./occupation-status.ts";
import { PersonType } from "./person.ts";
import { StartReasonType } from "./start-reason.ts";

export const TenureType = builder.objectRef<TenureRow>("Tenure");

TenureType.implement({
  description:
    "A person in an occupation, for one stretch of time. Dates seen, dates stated and the run worked out from both are kept apart.",
  fields: (t) => ({
    id: t.exposeID("id", { description: "Tells tenures apart. It may change as articles arrive: do not store it." }),
    person: t.field({
      type: PersonType,
      description: "The holder.",
      resolve: ({ personId }, _, { load }) => load(peopleById, personId).then(stillThere),
    }),
    occupation: t.field({
      type: OccupationType,
      description: "The most specific of the descriptions that the articles give.",
      resolve: (tenure) => ({ value: occupationOf(tenure), holderId: tenure.personId }),
    }),
    status: t.expose("status", {
      type: OccupationStatusType,
      description: "As far as the articles go: `CURRENT` until one of them shows an end.",
    }),
    acting: t.exposeBoolean("acting", { description: "Whether the post is held for the interim only." }),
    inferred: t.exposeBoolean("inherited", {
      description: "Whether no text gives the person this post: it is that of someone whom they are said to succeed.",
    }),
    countryInferredFrom: t.expose("countryFrom", {
      type: CountryClueType,
      nullable: true,
      description: "Null where a text states the occupation's country, or where it has none.",
    }),
    storyCount: t.exposeInt("proofs", {
      description: 'How many distinct stories give the person this occupation: "best attested".',
    }),
    firstSeen: t.expose("firstSeen", {
      type: "Date",
      nullable: true,
      description: "The day of the first article that gives the occupation, whether as current, former or future.",
    }),
    lastSeen: t.expose("lastSeen", {
      type: "Date",
      nullable: true,
      description: "The day of the last article that gives the occupation, whether as current, former or future.",
    }),
    lastSeenAsCurrent: t.expose("lastHeld", {
      type: "Date",
      nullable: true,
      description: "The day of the last article that gives the occupation as current.",
    }),
    statedStart: t.expose("statedStart", {
      type: "PartialDate",
      nullable: true,
      description: 'The start that a text states: `2015-11` for "since November 2015".',
    }),
    statedEnd: t.expose("statedEnd", {
      type: "PartialDate",
      nullable: true,
      description: "The end that a text states.",
    }),
    runsFrom: t.expose("runsFrom", {
      type: "Date",
      nullable: true,
      description:
        "The first day on which the tenure counts as running; null if it is known only as former or from undated articles. A bound for searching and drawing: `startReason` says what it is worth.",
    }),
    runsUntil: t.field({
      type: "Date",
      nullable: true,
      description:
        "The first day on which it no longer does; null where nothing ends it. Such a tenure counts as running for ten years after the year in which it was last seen as current.",
      resolve: ({ runsUntil, endReason }) => (endReason ? runsUntil : null),
    }),
    startReason: t.expose("startReason", {
      type: StartReasonType,
      nullable: true,
      description: "What `runsFrom` rests on.",
    }),
    endReason: t.expose("endReason", {
      type: EndReasonType,
      nullable: true,
      description: "What `runsUntil` rests on.",
    }),
    predecessor: t.field({
      type: TenureType,
      nullable: true,
      description: "In a one-holder post, the previous holder that the base knows of.",
      resolve: async (tenure, _, { load }) => (await load(neighboursOf, tenure)).predecessor,
    }),
    successor: t.field({
      type: TenureType,
      nullable: true,
      description: "In a one-holder post, the next holder that the base knows of.",
      resolve: async (tenure, _, { load }) => (await load(neighboursOf, tenure)).successor,
    }),
    concurrent: t.field({
      type: [TenureType],
      description: "The person's other tenures that are known to overlap this one, oldest first.",
      resolve: async (tenure, _, { load }) => concurrentWith(await load(tenuresOfPeople, tenure.personId), tenure),
    }),
    mentions: t.field({
      type: MentionConnectionType,
      description: "The mentions that speak of the person in this tenure.",
      args: coverageArgs,
      resolve: ({ id }, args, context) => mentionConnection(context, { kind: "TENURES", ids: [id] }, args),
    }),
    articles: t.field({
      type: ArticleConnectionType,
      description: "The articles that hold those mentions.",
      args: coverageArgs,
      resolve: ({ id }, args, context) => articleConnection(context, { kind: "TENURES", ids: [id] }, args),
    }),
  }),
});
