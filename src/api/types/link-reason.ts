import { builder } from "../builder.ts";

export const LinkReasonType = builder.enumType("LinkReason", {
  description: "Why someone whom an article speaks of is taken for a person of the base.",
  values: {
    SAME_NAME: { description: "The person's own name, with nothing against it." },
    NAME_VARIANT: { description: "A nickname, an initial, a transliteration or a misprint of that name." },
    SAME_OCCUPATION: { description: "A short or shared name, settled by the occupation." },
    SAME_CONTEXT: { description: "A shared name, settled by the words around it." },
    BEST_KNOWN: { description: "A short name, given to the one bearer who is in the news at the time." },
    SOLE_HOLDER: { description: "An occupation alone, given to its only holder on that day." },
    EDITOR: { description: "An editor's decision." },
  },
});
