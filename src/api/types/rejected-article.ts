import { builder } from "../builder.ts";

export interface RejectedArticle {
  index: number;
  id?: string | null;
  cause: string;
}

export const RejectedArticleType = builder.objectRef<RejectedArticle>("RejectedArticle").implement({
  description: "An article that was left out.",
  fields: (t) => ({
    index: t.exposeInt("index", { description: "Its place in the list that was sent, from 0." }),
    id: t.exposeString("id", { nullable: true, description: "The id that it came with." }),
    cause: t.exposeString("cause", { description: "What is wrong with it." }),
  }),
});
