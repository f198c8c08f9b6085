import type { Occupation } from "../../occupation/index.ts";
import {
  type Arrival,
  arrivalAt,
  arrivedHolders,
  arrivedMentions,
  checkedPhrase,
  cursorAt,
  type Database,
  endOfArticle,
  interpret,
  mentionsById,
  newestArticle,
  peopleById,
  roleNamed,
  rowId,
  tenuresById,
} from "../../store/index.ts";
import type { Language } from "../../text/index.ts";
import { phraseLanguageArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { codedError, stillThere } from "../errors.ts";
import type { RequestContext } from "../request-context.ts";
import { MentionType } from "../types/mention.ts";
import { TenureType } from "../types/tenure.ts";
import { wholeBatch } from "./batch.ts";

const CURSOR = "Give it as `after` to go on from here when the connection has been lost.";

const NewMentionType = builder.objectRef<Arrival>("NewMention").implement({
  description: "A mention in an article that has just come into the base.",
  fields: (t) => ({
    cursor: t.string({ description: CURSOR, resolve: cursorAt }),
    mention: t.field({
      type: MentionType,
      description: "The mention.",
      resolve: async ({ mentionId }, _, { load }) => stillThere(await load(mentionsById, mentionId)),
    }),
  }),
});

const NewHolderType = builder.objectRef<Arrival>("NewHolder").implement({
  description: "Someone whom an article that has just come into the base is the first to give as holding a post.",
  fields: (t) => ({
    cursor: t.string({ description: CURSOR, resolve: cursorAt }),
    tenure: t.field({
      type: TenureType,
      description: "The person in the post.",
      resolve: async ({ tenureId }, _, { load }) => stillThere(await load(tenuresById, tenureId)),
    }),
    mention: t.field({
      type: MentionType,
      description: "The mention that says so.",
      resolve: async ({ mentionId }, _, { load }) => stillThere(await load(mentionsById, mentionId)),
    }),
  }),
});

const afterArgs = builder.args((t) => ({
  after: t.string({ description: "The cursor of an event, or a `subscriptionCursor`. Left out, it starts now." }),
}));

type Followed = { personIds: number[]; role: Occupation | null };

/** A name that nobody bears yet is waited for, where a query would try its near spellings. */
async function followedAs(database: Database, phrase: string, language?: Language | null): Promise<Followed> {
  const meant = await interpret(database, phrase, language);
  if (!meant || (meant.corrected && meant.people.length > 0)) return { personIds: [], role: null };
  return { personIds: meant.people.map(({ id }) => id), role: meant.role };
}

async function followedById(database: Database, id: string): Promise<Followed> {
  const number = rowId(id);
  const [person] = number === null ? [] : await peopleById(database, [number]);
  return { personIds: person ? [person.id] : [], role: null };
}

function asEvent(arrival: Arrival, _: unknown, context: RequestContext): Arrival {
  context.itemsGiven = 0;
  return arrival;
}

builder.subscriptionType({
  description:
    "What comes into the base, from any process, as server-sent events. An article that is corrected or read again is not announced again.",
  fields: (t) => ({
    newMentions: t.field({
      type: NewMentionType,
      description: "The mentions of a person, of a role's holders in that role, or of both, as they arrive.",
      args: {
        about: t.arg.string({
          description: "A name, a role, or both. A name need not be in the base yet, and is not corrected.",
        }),
        personId: t.arg.id({ description: "In place of `about`, a `Person.id`: one person, and no namesake." }),
        ...phraseLanguageArgs,
        ...afterArgs,
      },
      subscribe: async (_, { about, personId, language, after }, context) => {
        const { database, follow } = context;
        if (!about === !personId) throw codedError("BAD_REQUEST", "Give either `about` or `personId`.");
        const phrase = checkedPhrase(about ?? "");
        // Asked again for each batch, since names arrive and people are merged.
        const followed = (): Promise<Followed> =>
          personId ? followedById(database, personId) : followedAs(database, phrase, language);
        if (personId && (await followed()).personIds.length === 0) {
          throw codedError("UNKNOWN_PERSON", `No person has the id ${JSON.stringify(personId.slice(0, 40))}.`);
        }
        return await follow(arrivalAt(after), (range) =>
          wholeBatch(context, async () => arrivedMentions(database, await followed(), range)),
        );
      },
      resolve: asEvent,
    }),
    newHolders: t.field({
      type: NewHolderType,
      description: "The tenures of a role or of a narrower one, each when an article first gives it as current.",
      args: {
        role: t.arg.string({ required: true, description: "As in `Query.holdersOf`." }),
        ...phraseLanguageArgs,
        ...afterArgs,
      },
      subscribe: async (_, { role, language, after }, context) => {
        const { database, follow } = context;
        const { value } = await roleNamed(database, role, language);
        return await follow(arrivalAt(after), (range) =>
          wholeBatch(context, () => arrivedHolders(database, value, range)),
        );
      },
      resolve: asEvent,
    }),
  }),
});

builder.queryField("subscriptionCursor", (t) =>
  t.string({
    description: "The present moment, as an `after` for subscriptions: with it, nothing that arrives later is missed.",
    resolve: async (_, __, { database }) => cursorAt(endOfArticle(await newestArticle(database))),
  }),
);
