import { interpret, peopleById, rowId, whoIs } from "../../store/index.ts";
import { phraseLanguageArgs, sizeArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { InterpretationType } from "../types/interpretation.ts";
import { PersonType } from "../types/person.ts";

builder.queryFields((t) => ({
  whoIs: t.field({
    type: [PersonType],
    description: "The people who answer to a name, best attested first. Near spellings are tried when nobody matches.",
    args: {
      name: t.arg.string({
        required: true,
        description: 'Whole or in part, with or without accents, capitals or a title: "Lang", "M. Lang", "J. Lang".',
      }),
      ...sizeArgs,
    },
    resolve: (_, { name, first }, { database }) => whoIs(database, name, first),
  }),
  person: t.field({
    type: PersonType,
    nullable: true,
    description: "The person with an id, or the one whom they were merged into; null if there is none.",
    args: { id: t.arg.id({ required: true, description: "A `Person.id`." }) },
    resolve: (_, args, { load }) => {
      const id = rowId(args.id);
      return id === null ? null : load(peopleById, id);
    },
  }),
  interpretation: t.field({
    type: InterpretationType,
    nullable: true,
    description:
      "How `mentions` and `articles` understand a phrase; null where it is neither a role nor the name of anyone in the base.",
    args: { phrase: t.arg.string({ required: true, description: "A name, a role, or both." }), ...phraseLanguageArgs },
    resolve: (_, { phrase, language }, { database }) => interpret(database, phrase, language),
  }),
}));
