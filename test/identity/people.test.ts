import { describe, expect, test } from "vitest";
import { crowd } from "../pipeline/arbitrary-news.ts";
import { monthly, resolve } from "./news.ts";

describe("one person", () => {
  test.each([
    ["a middle initial", "William T. Ostrek"],
    ["a nickname", "Bill Ostrek"],
    ["a misprint", "William Ostrak"],
    ["an initial", "W. Ostrek"],
    ["the surname", "Mr Ostrek"],
  ])("under %s, with the best attested name", (_, variant) => {
    const { names } = resolve(
      ...monthly(2014, 2, "William Ostrek, the governor of Utah, spoke."),
      `2014-03-01 ${variant}, the governor of Utah, spoke.`,
    );
    expect(names).toEqual(["William Ostrek"]);
  });

  test("across languages and transliterations", () => {
    const news = resolve(
      "2015-01-05 Russian transport minister Sergei Lushkin spoke.",
      "2015-01-06 Le ministre russe des Transports, Sergueï Louchkine, a parlé.",
    );
    expect(news.who()).toEqual([0, 0]);
  });

  test("without a first name, in an office of the state that has several holders", () => {
    const news = resolve(
      "2014-01-01 Chilean deputy energy minister Fernando Martin Quillon spoke.",
      "2014-02-01 Chilean deputy energy minister Martin Quillon spoke.",
    );
    expect(news.who()).toEqual([0, 0]);
  });

  test("with posts that go together", () => {
    const news = resolve(
      "2014-01-01 Nadia Quillon, the mayor of Lyon, spoke.",
      "2014-02-01 French culture minister Nadia Quillon spoke.",
    );
    expect(news.who()).toEqual([0, 0]);
  });

  test("with careers that follow one another", () => {
    const news = resolve(
      "2001-01-01 Arsenal goalkeeper Peter Halvane spoke.",
      "2014-02-01 Peter Halvane, the mayor of Leeds, spoke.",
    );
    expect(news.who()).toEqual([0, 0]);
  });

  test("whom one misreading among many articles neither doubles nor gives a new trade", () => {
    const news = resolve(
      ...[2013, 2014].flatMap((year) => monthly(year, 12, "Danish finance minister Ingrid Halvane spoke.")),
      "2014-06-15 Ingrid Halvane, a goalkeeper, spoke.",
      ...monthly(2014, 6, "Ingrid Halvane smiled."),
    );
    expect(news.names).toEqual(["Ingrid Halvane"]);
    expect(news.tenuresOf("Ingrid Halvane")).toHaveLength(1);
  });
});

describe("two people", () => {
  test.each([
    ["walks of life", "Arsenal goalkeeper Peter Halvane", "Peter Halvane, a cardiologist,"],
    ["states", "Danish finance minister Peter Halvane", "Canadian transport minister Peter Halvane"],
    ["towns", "Peter Halvane, the mayor of Leeds,", "Peter Halvane, the mayor of Bristol,"],
    ["generations", "Peter Halvane Jr., chairman of Tessel Corp,", "Peter Halvane Sr., chairman of Tessel Corp,"],
    ["middle initials", "Peter A. Halvane, a lawyer,", "Peter T. Halvane, a lawyer,"],
    ["genders", "Mr Dominique Quillon", "Mrs Dominique Quillon"],
    ["spellings, with nothing else in common", "Peter Halvane, a lawyer,", "Peter Halvine, a banker,"],
    ["first names, in one post", "Peter Halvane, chairman of Tessel Corp,", "Simon Halvane, chairman of Tessel Corp,"],
  ])("of different %s", (_, one, other) => {
    expect(resolve(`2014-01-01 ${one} spoke.`, `2014-01-10 ${other} spoke.`).who()).toEqual([0, 1]);
  });

  test("where a minister would be running a company meanwhile", () => {
    const news = resolve(
      ...monthly(2014, 2, "Danish finance minister Peter Halvane spoke."),
      "2014-01-15 Tessel Corp chairman Peter Halvane spoke.",
    );
    expect(news.who()).toEqual([0, 0, 1]);
  });

  test("more than a lifetime apart", () => {
    const news = resolve(
      "1901-01-01 Peter Halvane, the mayor of Leeds, spoke.",
      "2014-01-01 Peter Halvane, the mayor of Leeds, spoke.",
    );
    expect(news.who()).toEqual([0, 1]);
  });

  test("share out the articles that give no occupation by the words around the name", () => {
    const news = resolve(
      "2014-01-01 Arsenal goalkeeper Peter Halvane saved a penalty at Wembley.",
      "2014-01-02 Peter Halvane, a cardiologist, opened a clinic in Boston.",
      "2014-02-01 Peter Halvane left the clinic in Boston.",
      "2014-02-02 Peter Halvane was cheered at Wembley.",
      "2014-02-03 Peter Halvane smiled.",
    );
    expect(news.who()).toEqual([0, 1, 1, 0, 2]);
    expect(news.mention(2)?.reason).toBe("SAME_CONTEXT");
  });

  test("where a name has many unrelated bearers, though some of their posts would go together", () => {
    const posts = ["chairman of Tessel Corp", "leader of the Labour Party", "Arsenal goalkeeper", "bishop of Leeds"];
    const articles = posts.map((post) => `2014-01-01 Peter Halvane, the ${post}, spoke.`);
    expect(resolve(...articles.slice(0, 2)).who()).toEqual([0, 0]);
    expect(resolve(...articles).who()).toEqual([0, 1, 2, 3]);
  });

  test("where a surname is common, and only the name is shared", () => {
    const bearers = ["Peter Halvane, a lawyer,", "Peter Halvane, a banker,"].map((who) => `2014-01-01 ${who} spoke.`);
    const relatives = ["Anna", "Simon", "Laura", "David", "Emma", "George"].map(
      (first) => `2014-01-01 ${first} Halvane spoke.`,
    );
    expect(resolve(...bearers).who()).toEqual([0, 0]);
    expect(
      resolve(...bearers, ...relatives)
        .who()
        .slice(0, 2),
    ).toEqual([0, 1]);
  });
});

describe("a surname alone", () => {
  test("goes to the bearer who is in the news at the time", () => {
    const news = resolve(
      "1990-01-01 Peter Halvane, the mayor of Leeds, spoke.",
      "2014-01-01 Simon Halvane, a banker, spoke.",
      "1990-05-01 Mr Halvane spoke.",
      "2014-05-01 Mr Halvane spoke.",
    );
    expect(news.who()).toEqual([0, 1, 0, 1]);
    expect(news.mention(2)?.reason).toBe("BEST_KNOWN");
  });

  test("stays apart where two bearers are as likely, unless gender or a post decides", () => {
    const news = resolve(
      "2014-01-01 Peter Halvane, the mayor of Leeds, spoke.",
      "2014-01-01 Simon Halvane, a banker, spoke.",
      "2014-01-01 Ingrid Halvane, a lawyer, spoke.",
      "2014-05-01 Mr Halvane spoke.",
      "2014-05-01 Mrs Halvane spoke.",
      "2014-05-01 Mr Halvane, the mayor of Leeds, spoke.",
    );
    expect(news.who()).toEqual([0, 1, 2, 3, 2, 0]);
  });

  test("gives nobody a post that nothing else points to", () => {
    const news = resolve(
      "2014-01-01 Peter Halvane, a banker, spoke.",
      "2014-02-01 Mr Halvane, the mayor of Leeds, was arrested.",
    );
    expect(news.who()).toEqual([0, 1]);
  });
});

describe("a crowded surname", () => {
  const others = crowd("Ostrek", 20).map(({ date, text }) => `${date} ${text}`);
  const governor = monthly(2014, 6, "William Ostrek, the governor of Utah, spoke.");
  const chairman = "2014-01-01 Nadia Ostrek, the chairman of Tessel Corp, spoke.";

  test("alone goes to the bearer who leads its year, or to one who has its post that year", () => {
    const news = resolve(
      "2014-08-01 Mr Ostrek spoke.",
      "2014-08-01 Mrs Ostrek, the chairman of Tessel Corp, spoke.",
      "2016-08-01 Mr Ostrek spoke.",
      chairman,
      ...governor,
      ...others,
    );
    expect([0, 1, 2].map((article) => news.mention(article)?.name)).toEqual([
      "William Ostrek",
      "Nadia Ostrek",
      "Ostrek",
    ]);
  });

  test("keeps its nicknames and misprints, but in a throng only its nicknames", () => {
    const variants = ["Bill", "Willian"].map((first) => `2014-08-01 Mr ${first} Ostrek, the governor of Utah, spoke.`);
    const syllables = ["ba", "do", "ki", "lu", "ma", "no"];
    const firsts = syllables.flatMap((a) => syllables.flatMap((b) => syllables.map((c) => `Z${a}${b}${c}`)));
    const throng = firsts.map((first) => `2010-01-01 Mr ${first} Ostrek spoke.`);
    expect(
      resolve(...variants, ...governor, ...others)
        .who()
        .slice(0, 3),
    ).toEqual([0, 0, 0]);
    expect(
      resolve(...variants, ...governor, ...throng)
        .who()
        .slice(0, 3),
    ).toEqual([0, 1, 0]);
  });
});
