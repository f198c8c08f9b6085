import { languages } from "../../grammar/index.ts";
import { builder } from "../builder.ts";

const names = new Intl.DisplayNames("en", { type: "language" });

export const LanguageType = builder.enumType("Language", {
  description: "A language that Cursus has a grammar for.",
  values: Object.fromEntries(
    languages().map((code) => [code.toUpperCase(), { value: code, description: `${names.of(code)}.` }]),
  ),
});
