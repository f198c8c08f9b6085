import { builder } from "../builder.ts";

export const GenderType = builder.enumType("Gender", {
  description: "Grammatical gender, as titles, first names and agreement show it.",
  values: {
    FEMININE: { description: 'As in "Mrs" or "la présidente".' },
    MASCULINE: { description: 'As in "Mr" or "le président".' },
  },
});
