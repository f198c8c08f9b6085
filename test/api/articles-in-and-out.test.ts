import { describe, expect, test } from "vitest";
import { ARTICLES } from "./articles.ts";
import { graphql, serve } from "./client.ts";

const api = await serve(ARTICLES, "secret");
const articleCount = () => api.database.prisma.article.count();

describe("ingestArticles", () => {
  const INGEST = graphql(`
    mutation Ingest($articles: [ArticleInput!]!) {
      ingestArticles(articles: $articles) { added replaced unchanged mentionCount rejected { index id cause } }
    }
  `);
  const story = { id: "n1", date: "8 janvier 2019", text: "Prime Minister Mara Velt opened the bridge." };

  test("needs the token, and has a limit", async () => {
    expect(await api.refusal(INGEST, { articles: [story] })).toMatchObject({ code: "UNAUTHENTICATED" });
    const articles = Array(1001).fill(story);
    expect(await api.withToken("secret").refusal(INGEST, { articles })).toMatchObject({ code: "TOO_MANY_ARTICLES" });
    expect(await articleCount()).toBe(ARTICLES.length);
  });

  test("stores the good articles, once, and says what is wrong with the others", async () => {
    const editor = api.withToken("secret");
    const articles = [{ id: "de", language: "de", text: "Es regnet." }, story, { date: "soon", text: "It rained." }];
    expect((await editor.ask(INGEST, { articles })).ingestArticles).toEqual({
      added: 1,
      replaced: 0,
      unchanged: 0,
      mentionCount: 1,
      rejected: [
        { index: 0, id: "de", cause: expect.stringContaining('is in "de"') },
        { index: 2, id: null, cause: expect.stringContaining('the date "soon"') },
      ],
    });
    expect((await editor.ask(INGEST, { articles: [story] })).ingestArticles).toMatchObject({ added: 0, unchanged: 1 });
    const { whoIs } = await api.ask(graphql(`query Ingested { whoIs(name: "Velt") { name firstSeen } }`));
    expect(whoIs).toEqual([{ name: "Mara Velt", firstSeen: "2019-01-08" }]);
  });
});

describe("annotate", () => {
  const ANNOTATE = graphql(`
    query Annotate($text: String!, $title: String) {
      annotate(text: $text, title: $title) {
        language
        mentions { part person { key } name { text } occupations { span { text } status occupation { label } } }
      }
    }
  `);

  test("reads a text and stores nothing", async () => {
    const before = await articleCount();
    const { annotate } = await api.ask(ANNOTATE, {
      title: "Ivo Dask est parti",
      text: "M. Ivo Dask, ancien maire de Blois, est parti.",
    });
    const person = { person: { key: "p1" }, name: { text: "Ivo Dask" } };
    const post = { span: { text: "ancien maire de Blois" }, status: "FORMER", occupation: { label: "mayor of Blois" } };
    expect(annotate).toEqual({
      language: "FR",
      mentions: [
        { ...person, part: "TITLE", occupations: [] },
        { ...person, part: "TEXT", occupations: [post] },
      ],
    });
    expect(await articleCount()).toBe(before);
  });

  test.each([
    ["BAD_TEXT", "word ".repeat(20_001)],
    [
      "UNREADABLE_TEXT",
      "Der Minister hat gestern gesagt, dass die neue Brücke nicht vor dem Ende des Jahres eröffnet wird.",
    ],
  ])("refuses with %s", async (code, text) => {
    expect(await api.refusal(ANNOTATE, { text })).toMatchObject({ code });
  });
});

describe("/export", () => {
  test("streams a filtered table as a download", async () => {
    const response = await fetch(
      `${api.origin}/export/tenures.csv?person=Thomas+Holbek&language=fr&source=x&source=The+Courier`,
    );
    expect(response.headers.get("content-type")).toBe("text/csv; charset=utf-8");
    expect(response.headers.get("content-disposition")).toBe('attachment; filename="tenures.csv"');
    expect((await response.text()).split("\r\n").slice(1)).toEqual([
      expect.stringContaining(",Thomas Holbek,cardiologue,"),
      "",
    ]);
  });

  test.each([
    ["secrets.csv", "The table is one of"],
    ["people?format=xml", "The format is one of"],
    ["people.csv?rol=judge", "The parameters are"],
    ["people.csv?role=the+weather", "names no role"],
    ["articles.csv?source=%00", "U+0000"],
  ])("refuses %s", async (path, message) => {
    const response = await fetch(`${api.origin}/export/${path}`);
    expect(response.status).toBe(400);
    expect(await response.text()).toContain(message);
  });

  test("clients that do not read hold three connections at most, and give them back on leaving", async () => {
    const big = await serve([{ language: "en", text: "It rained." }]);
    await big.database.pool.query("UPDATE article SET text = repeat('It rained. ', 3000000)");
    const address = `${big.origin}/export/articles.jsonl`;
    const stalled = await Promise.all([1, 2, 3].map(() => fetch(address)));
    expect((await fetch(address)).status).toBe(503);
    await Promise.all(stalled.map(({ body }) => body?.cancel()));
    await expect.poll(async () => (await fetch(address, { method: "HEAD" })).status, { timeout: 20_000 }).toBe(200);
    const { pool } = big.database;
    await expect.poll(() => pool.totalCount - pool.idleCount, { timeout: 20_000 }).toBe(0);
  });
});
