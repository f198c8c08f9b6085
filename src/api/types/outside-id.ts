import { builder } from "../builder.ts";

export const OutsideIdType = builder.objectRef<{ scheme: string; value: string }>("OutsideId").implement({
  description: "A person's id in another base.",
  fields: (t) => ({
    scheme: t.exposeString("scheme", { description: "The other base, such as `wikidata`." }),
    value: t.exposeString("value", { description: "The id there, such as `Q42`." }),
  }),
});
