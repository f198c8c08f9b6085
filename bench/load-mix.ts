/** The requests of `load.ts`, and the client that sends them. Each throws unless its answer is whole. */
import { createClient } from "graphql-sse";
import { generateArticles } from "./generator/index.ts";

export interface Client {
  // biome-ignore lint/suspicious/noExplicitAny: the shape is each query's own.
  ask(query: string, variables?: object): Promise<any>;
  download(path: string): Promise<string>;
  metric(name: string): Promise<number>;
  /** `leave` gives the number of events. */
  subscribe(query: string, onError: (error: string) => void): Promise<{ leave(): number }>;
}

interface Topics {
  people: { id: string; name: string }[];
  posts: { label: string }[];
}

type Request = (client: Client, topics: Topics, round: number) => Promise<unknown>;

export function clientOf(origin: string, token: string): Client {
  async function download(path: string, options?: RequestInit): Promise<string> {
    const response = await fetch(origin + path, options);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path.split("?")[0]} gave ${response.status}: ${text.slice(0, 200)}`);
    return text;
  }
  return {
    download,
    async ask(query, variables) {
      const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
      const body = JSON.stringify({ query, variables });
      const { data, errors } = JSON.parse(await download("/graphql", { method: "POST", headers, body }));
      if (errors) throw new Error(`${errors[0].extensions.code} at ${errors[0].path?.join(".")}`);
      return data;
    },
    metric: async (name) => Number(new RegExp(`^${name} (.*)$`, "m").exec(await download("/metrics"))?.[1]),
    subscribe: (query, onError) =>
      new Promise((resolve, reject) => {
        const client = createClient({ url: `${origin}/graphql`, retryAttempts: 0 });
        let events = 0;
        function leave(): number {
          client.dispose();
          return events;
        }
        const sink = {
          next: ({ errors }: { errors?: readonly Error[] }) => (errors ? onError(errors[0].message) : events++),
          error(error: unknown): void {
            onError(String(error));
            reject(error);
          },
          complete(): void {},
        };
        client.subscribe({ query }, sink, { connected: () => resolve({ leave }) });
      }),
  };
}

export async function topicsIn(client: Client): Promise<Topics> {
  return (await client.ask("{ base { people(first: 200) { id name } posts(first: 50) { label } } }")).base;
}

const pick = <Item>(items: Item[], round: number): Item => items[round % items.length];

const CAREER = "name occupationHistory { runsFrom runsUntil occupation { label } }";
const SENTENCES = "edges { node { text sentence { text } person { name } article { title date } } }";

export const QUESTIONS: Request[] = [
  ({ ask }, { people }, round) =>
    ask(`query ($name: String!) { whoIs(name: $name) { ${CAREER} } }`, pick(people, round)),
  ({ ask }, { people }, round) =>
    ask(`query ($id: ID!) { person(id: $id) { ${CAREER} mentions(first: 10) { ${SENTENCES} } } }`, pick(people, round)),
  ({ ask }, { posts }, round) =>
    ask(
      "query ($label: String!) { holdersOf(role: $label) { totalCount edges { node { person { name } } } } }",
      pick(posts, round),
    ),
  ({ ask }, { posts }, round) =>
    ask(
      `query ($label: String!) { mentions(about: $label, order: NEWEST_FIRST) { ${SENTENCES} } }`,
      pick(posts, round),
    ),
  ({ ask }, { posts }, round) =>
    ask("query ($label: String!) { translateOccupation(phrase: $label, to: FR) { text } }", pick(posts, round)),
  // Its text is new each time, so that no cache of documents may grow with it.
  ({ ask }, { people }, round) =>
    ask(`query Typed${round} { suggest(prefix: ${JSON.stringify(pick(people, round).name.slice(0, 4))}) { text } }`),
];

export const HEAVY_REQUESTS: Request[] = [
  ({ ask }, _, round) => {
    const text = [...generateArticles({ articles: 20, seed: round })].map((article) => article.text).join("\n\n");
    return ask("query ($text: String!) { annotate(text: $text, language: EN) { mentions { text } } }", { text });
  },
  ({ ask }, { people }, round) =>
    ask("query ($pattern: String!) { locate(pattern: $pattern, language: EN) { totalCount } }", {
      pattern: JSON.stringify(pick(people, round).name.split(" ").at(-1)),
    }),
  ({ download }, { people }, round) =>
    download(`/export/mentions.${pick(["csv", "jsonl", "parquet"], round)}?person=${pick(people, round).id}`),
  ({ ask }, _, round) =>
    ask("mutation ($articles: [ArticleInput!]!) { ingestArticles(articles: $articles) { added } }", {
      articles: [...generateArticles({ articles: 5, seed: 3 + round })],
    }),
];
