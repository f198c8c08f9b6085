import { getNamedType, isEnumType, isInputObjectType, isLeafType, isNonNullType } from "graphql";
import { expect, test } from "vitest";
import { schema } from "../../src/api/schema.ts";
import { ARTICLES } from "./articles.ts";
import { graphql, nodesOf, serve } from "./client.ts";

const TOKEN = "a secret of this test";

const WHO_IS = graphql(`query Edited($name: String!) {
  whoIs(name: $name) { id name mentions { totalCount edges { node { id article { id externalId } } } } }
}`);
const PERSON = graphql(`query Survivor($id: ID!) { person(id: $id) { id name } }`);
const MENTIONS_IN = graphql(`query MentionsIn($externalId: String!) {
  article: articleByExternalId(externalId: $externalId) { mentions { person { name } link { reason } } }
}`);
const SUPPRESS = graphql(
  `mutation Suppress($id: ID!) { suppressPerson(personId: $id) { decision { id } person { id } } }`,
);
const UNDO = graphql(`mutation Undo($id: ID!) { undoDecision(decisionId: $id) { decision { undoneAt } } }`);
const DECISIONS = graphql(`query Decisions($after: String) {
  decisions(first: 1, after: $after) { totalCount edges { node { kind summary author note undoneAt } } pageInfo { endCursor } }
}`);

async function newsroom() {
  const server = await serve(ARTICLES, TOKEN);
  const who = async (name: string) => (await server.ask(WHO_IS, { name })).whoIs;
  return { ...server, editor: server.withToken(TOKEN), who };
}

test("with no token set, editing is off and the error says how to turn it on", async () => {
  const { withToken } = await serve([], "");
  for (const token of ["", "undefined"]) {
    expect(await withToken(token).refusal(SUPPRESS, { id: "1" })).toEqual({
      code: "WRITING_OFF",
      message: expect.stringContaining("CURSUS_WRITE_TOKEN"),
    });
  }
});

/** Arguments that pass validation, so that only the token can be what refuses them. */
function requiredOf(args) {
  const sampleOf = (type, at) => {
    if (isEnumType(type)) return type.getValues()[0].name;
    return isInputObjectType(type) ? `{ ${requiredOf(Object.values(type.getFields()))} }` : `"${at + 1}"`;
  };
  const required = args.filter((arg) => isNonNullType(arg.type) && arg.defaultValue === undefined);
  return required.map((arg, at) => `${arg.name}: ${sampleOf(getNamedType(arg.type), at)}`).join(", ");
}

test("every mutation, and the list of decisions, needs the right token", async () => {
  const { ask, withToken, editor } = await newsroom();
  const mutations = Object.values(schema.getMutationType()?.getFields() ?? {}).map(({ name, args, type }) => {
    const values = requiredOf(args);
    return `mutation { ${name}${values && `(${values})`} ${isLeafType(getNamedType(type)) ? "" : "{ __typename }"} }`;
  });
  expect(mutations.length).toBeGreaterThan(8);
  for (const asking of [ask, withToken("wrong").ask, withToken(TOKEN.slice(0, -1)).ask, withToken(`${TOKEN}s`).ask]) {
    for (const operation of [...mutations, "{ decisions { totalCount } }"]) {
      await expect(asking(operation)).rejects.toThrow("UNAUTHENTICATED");
    }
  }
  expect((await editor.ask(DECISIONS)).decisions.totalCount).toBe(0);
});

test("a merged id leads to the survivor until the merge is undone", async () => {
  const { ask, editor, who } = await newsroom();
  const [karen, thomas] = await who("Holbek");
  const { mergePeople } = await editor.ask(
    graphql(`mutation Merge($id: ID!, $into: ID!) {
      mergePeople(personId: $id, intoPersonId: $into, author: "night desk", note: "one person") {
        decision { id }
        person { id mentions { totalCount } }
      }
    }`),
    { id: thomas.id, into: karen.id },
  );
  expect(mergePeople.person).toEqual({ id: karen.id, mentions: { totalCount: karen.mentions.totalCount + 1 } });
  expect((await ask(PERSON, { id: thomas.id })).person).toEqual({ id: karen.id, name: "Karen Holbek" });
  expect(nodesOf((await editor.ask(DECISIONS)).decisions)).toEqual([
    {
      kind: "MERGE",
      summary: "Merge Thomas Holbek into Karen Holbek",
      author: "night desk",
      note: "one person",
      undoneAt: null,
    },
  ]);

  const { id } = mergePeople.decision;
  expect((await editor.ask(UNDO, { id })).undoDecision.decision.undoneAt).toMatch(/^\d{4}-.*Z$/);
  expect(await who("Holbek")).toEqual([karen, thomas]);
  expect(await editor.refusal(UNDO, { id })).toEqual({
    code: "BAD_DECISION",
    message: `No decision in force has the id ${id}.`,
  });
});

test("mentions are split off, reassigned and rejected", async () => {
  const { ask, editor, who } = await newsroom();
  const [karen, thomas] = await who("Holbek");
  const idsIn = (externalId: string) =>
    nodesOf(karen.mentions).flatMap(({ id, article }) => (article.externalId === externalId ? [id] : []));
  const { splitMentions } = await editor.ask(
    graphql(`mutation Mentions($split: [ID!]!, $reassign: [ID!]!, $to: ID!, $reject: [ID!]!) {
      splitMentions(mentionIds: $split) { person { id occupationHistory { occupation { label } } } }
      reassignMentions(mentionIds: $reassign, personId: $to) { decision { id } }
      rejectMentions(mentionIds: $reject) { decision { id } }
    }`),
    { split: idsIn("b2"), reassign: idsIn("b4"), to: thomas.id, reject: idsIn("b3") },
  );
  expect(splitMentions.person?.id).not.toBe(karen.id);
  expect(splitMentions.person?.occupationHistory).toEqual([{ occupation: { label: "mayor of Odense" } }]);
  expect((await ask(MENTIONS_IN, { externalId: "b4" })).article?.mentions).toEqual([
    { person: { name: "Thomas Holbek" }, link: { reason: "EDITOR" } },
  ]);
  expect((await ask(MENTIONS_IN, { externalId: "b3" })).article?.mentions).toEqual([]);

  const newest = (await editor.ask(DECISIONS)).decisions;
  const next = (await editor.ask(DECISIONS, { after: newest.pageInfo.endCursor })).decisions;
  expect([newest, next].flatMap(nodesOf).map(({ kind }) => kind)).toEqual(["REJECT", "REASSIGN"]);
});

test("each mutation of a request sees what those before it did", async () => {
  const { editor, who } = await newsroom();
  const [{ id }] = await who("Solvang");
  const answer = await editor.ask(
    graphql(`mutation Correct($id: ID!) {
      attachOutsideId(personId: $id, scheme: "Wikidata", value: "Q0") { person { name outsideIds { scheme value } } }
      renamePerson(personId: $id, name: "Henrik Sølvang") { person { id name nameVariants } }
    }`),
    { id },
  );
  expect(answer).toEqual({
    attachOutsideId: { person: { name: "Henrik Solvang", outsideIds: [{ scheme: "wikidata", value: "Q0" }] } },
    renamePerson: { person: { id, name: "Henrik Sølvang", nameVariants: ["Henrik Solvang"] } },
  });
});

test("a suppressed person is in no answer", async () => {
  const { ask, editor, who } = await newsroom();
  const [solvang] = await who("Solvang");
  expect((await editor.ask(SUPPRESS, { id: solvang.id })).suppressPerson.person).toBeNull();
  expect(await who("Solvang")).toEqual([]);
  expect(await ask(PERSON, { id: solvang.id })).toEqual({ person: null });
  expect((await ask(MENTIONS_IN, { externalId: "c1" })).article?.mentions).toEqual([]);
  const rest = await ask(
    graphql(`query Suppressed($mention: ID!) {
      mention(id: $mention) { text }
      successionOf(role: "Danish finance minister") { person { name } }
      mentions(about: "Danish finance minister", from: "2008-01-01") { totalCount }
    }`),
    { mention: nodesOf(solvang.mentions)[0].id },
  );
  expect(rest).toEqual({
    mention: null,
    successionOf: [{ person: { name: "Peter Ravnsted" } }, { person: { name: "Karen Holbek" } }],
    mentions: { totalCount: 0 },
  });
});

test("a removed article stays out when it is ingested again, and comes back with the undo", async () => {
  const { ask, add, editor, who } = await newsroom();
  const [{ mentions }] = await who("Lindvarg");
  const { removeArticle } = await editor.ask(
    graphql(`mutation Remove($id: ID!) { removeArticle(articleId: $id) { decision { id } } }`),
    { id: nodesOf(mentions)[0].article.id },
  );
  await add(ARTICLES);
  expect(await ask(MENTIONS_IN, { externalId: "e1" })).toEqual({ article: null });
  await editor.ask(UNDO, removeArticle.decision);
  expect(await who("Lindvarg")).toMatchObject([{ name: "Anna Lindvarg" }]);
});

test("an id that stands for nothing is named in the error", async () => {
  const editor = (await serve([], TOKEN)).withToken(TOKEN);
  for (const [id, shown] of [
    ["7", "7"],
    ["4294967296", "4294967296"],
    ["seven", '"seven"'],
  ]) {
    expect(await editor.refusal(SUPPRESS, { id })).toEqual({
      code: "BAD_DECISION",
      message: `No person has the id ${shown}.`,
    });
  }
});
