import { type OwnFile, ownFiles } from "../../grammar/index.ts";
import { grammarStatus } from "../../store/index.ts";
import { builder } from "../builder.ts";
import { GrammarStatusType } from "./reindex.ts";

const PATH = "Such as `en/beat.graph`, `fr/Dnum.grf`, `fr/trades.dic` or `vocabulary/role/beat.tsv`.";

const OwnFileType = builder.objectRef<OwnFile>("OwnFile").implement({
  description: "A grammar, table or dictionary of the user's, which extends those of the package.",
  fields: (t) => ({
    path: t.exposeString("path", { description: PATH }),
    text: t.exposeString("text", { description: "Its content." }),
  }),
});

const OwnFileInput = builder.inputType("OwnFileInput", {
  description: "A file to keep in the base. It replaces any under the same path.",
  fields: (t) => ({
    path: t.string({ required: true, description: PATH }),
    text: t.string({ required: true, description: "Its content." }),
  }),
});

builder.queryField("ownFiles", (t) =>
  t.field({
    type: [OwnFileType],
    description: "The user's own grammars and dictionaries. Needs the write token.",
    resolve: (_, __, { requireEditor }) => {
      requireEditor();
      return ownFiles();
    },
  }),
);

builder.mutationField("changeOwnFiles", (t) =>
  t.field({
    type: GrammarStatusType,
    description:
      "Saves and removes files of the user's. If that would leave a mistake, it changes nothing: BAD_GRAMMAR.",
    args: {
      save: t.arg({ type: [OwnFileInput], description: "The files to add or replace." }),
      remove: t.arg.stringList({ description: "The paths of the files to remove." }),
    },
    resolve: async (_, { save, remove }, { database, apart, requireEditor }) => {
      requireEditor();
      await apart("changeOwnFiles", save ?? [], remove ?? []);
      return await grammarStatus(database);
    },
  }),
);
