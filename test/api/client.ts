import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import { type ServerSettings, serveDatabase } from "../../src/api/index.ts";
import { ingest } from "../../src/pipeline/index.ts";
import type { Article } from "../../src/text/index.ts";
import { afterFile } from "../support/cleanup.ts";
import { freshDatabase } from "../support/index.ts";
import type { graphql as typed } from "./generated/gql.js";

/** Marks an operation for graphql-codegen. Only the types are generated, so tests run without that step. */
export const graphql = ((source: string) => source) as unknown as typeof typed;

interface Reply<Result> {
  data?: Result | null;
  errors?: { message: string; extensions: { code: string } }[];
}

/** A server on a new base that holds `articles`, and the means to ask it over HTTP. */
export async function serve(articles: Article[], writeToken?: string, settings: ServerSettings = {}) {
  const database = await freshDatabase();
  const add = (more: Article[]) => ingest(database, more);
  await add(articles);
  const log: string[] = [];
  const logTo = { write: (line: string) => log.push(line) };
  const server = await serveDatabase(database, { port: 0, writeToken, logTo, ...settings });
  afterFile(server.close);
  const origin = server.url;

  function clientWith(headers: Record<string, string>) {
    async function post<Result>(query: unknown, variables: unknown) {
      const response = await fetch(`${origin}/graphql`, {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify({ query, variables }),
      });
      return (await response.json()) as Reply<Result>;
    }
    return {
      async ask<Result, Variables>(query: DocumentTypeDecoration<Result, Variables> | string, variables?: Variables) {
        const { data, errors } = await post<Result>(query, variables);
        if (errors || !data) throw new Error(JSON.stringify(errors));
        return data;
      },
      async refusal<Result, Variables>(query: DocumentTypeDecoration<Result, Variables>, variables?: Variables) {
        const { errors } = await post<Result>(query, variables);
        return errors && { code: errors[0].extensions.code, message: errors[0].message };
      },
    };
  }

  return {
    ...clientWith({}),
    withToken: (token: string) => clientWith({ authorization: `Bearer ${token}` }),
    add,
    origin,
    database,
    log,
    close: server.close,
  };
}

export function nodesOf<Node>(connection: { edges: { node: Node }[] }) {
  return connection.edges.map(({ node }) => node);
}
