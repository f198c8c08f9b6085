import type { Suggestion } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { OccupationType } from "./occupation.ts";
import { PersonType } from "./person.ts";

export const SuggestionType = builder.objectRef<Suggestion>("Suggestion").implement({
  description: "A person or a role that the start of a phrase may be leading to.",
  fields: (t) => ({
    text: t.exposeString("text", { description: "The person's name, or a phrase for the role." }),
    person: t.expose("person", { type: PersonType, nullable: true, description: "Null for a role." }),
    occupation: t.expose("role", { type: OccupationType, nullable: true, description: "Null for a person." }),
    attested: t.boolean({
      description: "False for a role that nobody in the base holds.",
      resolve: ({ person, proofs }) => person !== null || proofs > 0,
    }),
  }),
});
