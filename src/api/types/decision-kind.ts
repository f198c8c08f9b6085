import { builder } from "../builder.ts";

export const DecisionKindType = builder.enumType("DecisionKind", {
  description: "The mutation that made a decision.",
  values: {
    MERGE: { description: "`mergePeople`." },
    SPLIT: { description: "`splitMentions`." },
    REASSIGN: { description: "`reassignMentions`." },
    REJECT: { description: "`rejectMentions`." },
    RENAME: { description: "`renamePerson`." },
    IDENTIFY: { description: "`attachOutsideId`." },
    SUPPRESS: { description: "`suppressPerson`." },
    REMOVE_ARTICLE: { description: "`removeArticle`." },
  },
});
