import { bestAttestedPeople, bestAttestedPosts, largestSources, type Overview } from "../../store/index.ts";
import { sizeArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { OccupationType } from "./occupation.ts";
import { PersonType } from "./person.ts";
import { SourceType } from "./source.ts";

export const BaseType = builder.objectRef<{ totals(): Promise<Overview> }>("Base").implement({
  description: "What the base holds. These fields read whole tables: keep them out of frequent requests.",
  fields: (t) => {
    const count = (name: keyof Overview & `${string}Count`, description: string) =>
      t.int({ description, resolve: async (base) => (await base.totals())[name] });
    const day = (name: "firstDay" | "lastDay", description: string) =>
      t.field({ type: "Date", nullable: true, description, resolve: async (base) => (await base.totals())[name] });
    return {
      articleCount: count("articleCount", "How many articles there are."),
      personCount: count("personCount", "How many people they name."),
      tenureCount: count("tenureCount", "How many tenures those people have."),
      mentionCount: count("mentionCount", "How many mentions are of those people."),
      firstDay: day("firstDay", "The day of the oldest article."),
      lastDay: day("lastDay", "The day of the newest article."),
      sources: t.field({
        type: [SourceType],
        description: "The sources, from the one with most articles.",
        args: sizeArgs,
        resolve: (_, { first }, { database }) => largestSources(database, first),
      }),
      people: t.field({
        type: [PersonType],
        description: "The best attested people.",
        args: sizeArgs,
        resolve: (_, { first }, { database }) => bestAttestedPeople(database, first),
      }),
      posts: t.field({
        type: [OccupationType],
        description: "The best attested one-holder posts.",
        args: sizeArgs,
        resolve: async (_, { first }, { database }) =>
          (await bestAttestedPosts(database, first)).map((value) => ({ value })),
      }),
    };
  },
});
