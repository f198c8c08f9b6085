import type { ObjectRef } from "@pothos/core";
import type { Page } from "../store/index.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import { PageInfoType } from "./types/page-info.ts";

/** A page, with the count of its whole list left for whoever asks for it. */
export interface Connection<Node> extends Page<Node> {
  count(): Promise<number>;
}

/** Declares the Relay types `<name>Connection` and `<name>Edge`. The node's type is named late: it may point back. */
export function connectionType<Node, Shape extends Connection<Node> = Connection<Node>>(
  name: string,
  plural: string,
  nodeType: () => ObjectRef<SchemaTypes, Node>,
): ObjectRef<SchemaTypes, Shape> {
  const edge = builder.objectRef<Page<unknown>["edges"][number]>(`${name}Edge`).implement({
    description: `One of a list of ${plural}, with its place in the list.`,
    fields: (t) => ({
      node: t.field({
        type: nodeType() as ObjectRef<SchemaTypes, unknown>,
        description: `The ${name.toLowerCase()}.`,
        resolve: ({ node }) => node,
      }),
      cursor: t.exposeString("cursor", { description: "Give it as `after` to go on from here." }),
    }),
  });

  return builder.objectRef<Shape>(`${name}Connection`).implement({
    description: `A page of ${plural}.`,
    fields: (t) => ({
      edges: t.field({ type: [edge], description: `The page's ${plural}.`, resolve: ({ edges }) => edges }),
      pageInfo: t.field({ type: PageInfoType, description: "How to go on.", resolve: (page) => page }),
      totalCount: t.int({ description: `The number of ${plural} on all pages.`, resolve: (page) => page.count() }),
    }),
  });
}
