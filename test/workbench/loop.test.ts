import { expect, test } from "vitest";
import { serve } from "../api/client.ts";
import { scratchFile } from "../support/folders.ts";
import { emptyDatabaseUrl } from "../support/index.ts";
import { runCursus, startCursus } from "../support/processes.ts";
import { NUMBERS, UNITS } from "./unitex-files.ts";

const ARTICLES = [
  "Ivo Renk, the harbourmaster, shut the port on Monday.",
  "The port reopened. Ivo Renk, the harbourmaster of Blois, said so.",
  "Mara Velt, a stargazer, saw it.",
  "Ruritanian Finance Minister Celia Brandts spoke.",
  "Rain fell all day.",
].map((text, at) => ({ id: `a${at}`, language: "en", date: `2020-01-0${at + 1}`, text }));
const HOLDERS = '{ holdersOf(role: "harbourmaster") { edges { node { person { name } occupation { label } } } } }';

test("over the API: a title is proposed, accepted and reindexed, and its holder is then found", async () => {
  const reader = await serve(ARTICLES, "secret");
  const { ask, refusal } = reader.withToken("secret");
  const pending = async (kind) =>
    (
      await ask(
        `{ proposals(kind: ${kind}) { nodes { id text articleCount examples { match article { externalId } } } } }`,
      )
    ).proposals.nodes;
  expect(await refusal(HOLDERS)).toMatchObject({ code: "UNKNOWN_ROLE" });

  await ask("mutation { propose(language: EN) { pendingCount } }");
  const [best, other] = await pending("OCCUPATION");
  expect(best).toMatchObject({ text: "harbourmaster", articleCount: 2 });
  expect(best.examples[0]).toEqual({ match: "harbourmaster", article: { externalId: "a0" } });
  expect(
    await ask(
      `mutation { acceptProposal(proposalId: ${best.id}) { feature } rejectProposal(proposalId: ${other.id}) { text } }`,
    ),
  ).toEqual({
    acceptProposal: { feature: "role:harbourmaster" },
    rejectProposal: { text: "stargazer" },
  });
  expect((await ask("{ grammarStatus { outdatedArticleCount } }")).grammarStatus.outdatedArticleCount).toBe(5);
  expect((await ask("mutation { reindex { reread kept } }")).reindex).toEqual({ reread: 2, kept: 3 });
  expect((await ask(HOLDERS)).holdersOf.edges[0].node).toMatchObject({
    person: { name: "Ivo Renk" },
    occupation: { label: expect.stringContaining("harbourmaster") },
  });

  expect(JSON.stringify(await ask(HOLDERS.replace("label", "label(language: FR)")))).toMatch(
    /"label":"(?!role:)[^"]*harbourmaster/,
  );

  await ask("mutation { propose(language: EN) { pendingCount } }");
  expect(await pending("OCCUPATION")).toEqual([]);

  const [{ id }] = await pending("NATIONALITY");
  expect(await refusal(`mutation { acceptProposal(proposalId: ${id}, sameAs: "role:mayor") { id } }`)).toMatchObject({
    code: "BAD_PROPOSAL",
  });
  const misspelt = `kind: OCCUPATION, cells: [{ column: "sector", value: "admin" }]`;
  expect((await refusal(`mutation { acceptProposal(proposalId: ${id}, ${misspelt}) { id } }`)).message).toMatch(
    /"admin" cannot stand in the cell sector, which takes .*administration/,
  );
  await ask(
    `mutation { acceptProposal(proposalId: ${id}, sameAs: "country:LU") { id } reopenProposal(proposalId: ${best.id}) { id } reindex { reread } }`,
  );
  expect((await ask('{ holdersOf(role: "finance minister of Luxembourg") { totalCount } }')).holdersOf.totalCount).toBe(
    1,
  );
  expect(await refusal(HOLDERS)).toMatchObject({ code: "UNKNOWN_ROLE" });
  expect((await ask("{ ownFiles { path text } }")).ownFiles).toEqual([
    { path: "vocabulary/country/accepted.tsv", text: "id\ten.demonym\nLU\tRuritanian\n" },
  ]);

  const TERMS = 'mutation { proposeTerms(text: "The tide gauge is in the pump house.", language: EN) { id text } }';
  const [first, second] = (await ask(TERMS)).proposeTerms;
  await ask(`mutation { rejectProposal(proposalId: ${first.id}) { id } }`);
  expect((await ask(TERMS)).proposeTerms).toEqual([second]);

  const WRITES = [
    "propose(language: EN) { pendingCount }",
    "reindex { kept }",
    `acceptProposal(proposalId: ${id}) { id }`,
    'changeOwnFiles(remove: ["x"]) { version }',
  ];
  for (const query of [
    ...WRITES.map((field) => `mutation { ${field} }`),
    TERMS,
    "{ proposals { totalCount } }",
    "{ ownFiles { path } }",
    "{ checkGrammars { exampleCount } }",
  ])
    expect(await reader.refusal(query)).toMatchObject({ code: "UNAUTHENTICATED" });
});

test("with commands, beside a running server that sees each change", async () => {
  const env = { DATABASE_URL: await emptyDatabaseUrl() };
  async function cursus(...args) {
    const { status, stdout, stderr } = await runCursus(args, env);
    expect({ status, stderr }).toMatchObject({ status: 0 });
    return stdout;
  }
  const jsonLines = (articles) =>
    scratchFile("news.jsonl", articles.map((article) => JSON.stringify(article)).join("\n"));
  await cursus("ingest", jsonLines([...ARTICLES, { language: "fr", text: "Il a vingt-sept ans." }]));
  const server = startCursus(["serve", "--port", "0"], env);
  const address = /http:\S+/.exec(await server.firstLine())[0];
  async function ask(query) {
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query }),
    };
    return await (await fetch(new URL("/graphql", address), request)).json();
  }
  expect((await ask(HOLDERS)).errors).toHaveLength(1);

  expect(await cursus("propose", "--language", "en", "--kind", "occupation")).toMatch(
    /^\d+\toccupation\tharbourmaster\t2\t/,
  );
  expect(await cursus("proposals", "accept", "harbourmaster")).toBe("harbourmaster: accepted as role:harbourmaster.\n");
  expect(await cursus("status")).toContain("Older grammars read 6 articles");
  expect(await cursus("reindex")).toBe("Reread 2 articles; the change could not touch 4 others.\n");
  expect((await ask(HOLDERS)).data.holdersOf.edges[0].node.person.name).toBe("Ivo Renk");

  // Enough text for the ingest to read on worker threads, as the server locates on one.
  const rain = "The rain fell on the roofs all day long. ".repeat(9000);
  const texts = [rain, `${rain}!`, `Helga Tormund, the harbourmaster of Lyon, left. ${rain}`];
  await cursus("ingest", jsonLines(texts.map((text) => ({ language: "en", date: "2021-01-01", text }))));
  expect(JSON.stringify((await ask(HOLDERS)).data)).toContain("Helga Tormund");
  const located = await ask(
    '{ locate(pattern: "@role[role:harbourmaster]", language: EN) { totalCount articlesRead } }',
  );
  expect(located.data.locate).toEqual({ totalCount: 3, articlesRead: 3 });
  expect((await ask('{ locate(pattern: "(", language: EN) { totalCount } }')).errors[0].extensions.code).toBe(
    "BAD_GRAMMAR",
  );

  server.child.kill();
  expect((await server.ended).status).toBe(0);

  const graphs = [scratchFile("numbers.grf", NUMBERS), "--with", scratchFile("units-2.grf", UNITS)];
  expect(await cursus("locate", ...graphs, "--language", "fr", "--count")).toBe("1\tvingt-sept\n");
}, 600_000);
