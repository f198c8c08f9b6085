import { checkedText, pageSize, QuestionError } from "../../store/index.ts";
import { sizeArgs } from "../arguments.ts";
import { builder } from "../builder.ts";
import { LanguageType } from "../types/language.ts";

export const languageArgs = builder.args((t) => ({
  language: t.field({ type: LanguageType, required: true, description: "Whose grammars to use." }),
}));

export const patternArgs = builder.args((t) => ({
  pattern: t.string({
    required: true,
    description: 'In the grammar language, such as `@country.demonym <word> minister` or `"Mr" Name`.',
  }),
  ...languageArgs,
}));

export const sliceArgs = builder.args((t) => ({
  ...sizeArgs,
  offset: t.int({ defaultValue: 0, description: "How many to pass over." }),
}));

export function sliceOf(args: { first?: number | null; offset?: number | null }): { first: number; offset: number } {
  const offset = args.offset ?? 0;
  if (offset < 0) throw new QuestionError("BAD_PAGE_SIZE", `\`offset\` must be 0 or more, not ${offset}.`);
  return { first: pageSize(args.first), offset };
}

export function textOfAtMost(characters: number, text: string): string {
  if (text.length <= characters) return checkedText(text);
  throw new QuestionError("BAD_TEXT", `A text has at most ${characters} characters here, not ${text.length}.`);
}
