import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import type { graphql as typed } from "./generated/gql.js";

export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables>;

const fragments = new Map<string, string>();

/** Marks an operation or a fragment for graphql-codegen. Only types are generated, so the build needs no such step. */
export const graphql = ((source: string): string => {
  const name = /^\s*fragment (\w+)/.exec(source)?.[1];
  if (name) fragments.set(name, source);
  return source;
}) as unknown as typeof typed;

/** An operation's text, followed by the fragments that it uses. */
export function sourceOf(operation: Operation<unknown, never>): string {
  const sources = new Set([String(operation)]);
  for (const source of sources) {
    for (const [, name] of source.matchAll(/\.\.\.(\w+)/g)) sources.add(fragments.get(name) ?? "");
  }
  return [...sources].map((source) => source.replace(/^ {2}/gm, "").trim()).join("\n\n");
}
