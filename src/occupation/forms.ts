import { listIn, parseForms, readTable, whenGrammarsChange } from "../grammar/index.ts";
import { fold, type Language } from "../text/index.ts";
import { CONCEPT_TABLES } from "./concepts.ts";

/** A form of the vocabulary, as correction and completion look for it. */
export interface ListedForm {
  text: string;
  folded: string;
  features: string[];
  /** Singular, and fit to be written. */
  standard: boolean;
}

const listed = new Map<Language, ListedForm[]>();
whenGrammarsChange(() => listed.clear());

export function listedForms(language: Language): ListedForm[] {
  let forms = listed.get(language);
  if (!forms) {
    forms = ["post", ...CONCEPT_TABLES].flatMap((table) =>
      readTable(`vocabulary/${table}`).flatMap(({ cells }) => {
        const features = cells.id ? [`${table}:${cells.id}`] : listIn(cells.features);
        return Object.keys(cells)
          .filter((column) => column.split(".")[0] === language)
          .flatMap((column) => parseForms(cells[column]))
          .map(({ text, readOnly, number }) => ({
            text,
            folded: fold(text),
            features,
            standard: !readOnly && number !== "plural",
          }));
      }),
    );
    listed.set(language, forms);
  }
  return forms;
}
