import { describe, expect, test } from "vitest";
import { monthly, post, resolve } from "./news.ts";

const INGRID = "Ingrid Halvane";
const MINISTER = "Danish finance minister";
const seen = (day: string, name = INGRID) => `${day} ${MINISTER} ${name} spoke.`;
const former = (day: string) => `${day} ${INGRID}, the former ${MINISTER}, spoke.`;

describe("the ends of a tenure", () => {
  test("are its first sighting as current and its first as former", () => {
    expect(
      resolve(seen("2012-03-01"), seen("2013-01-01"), former("2014-06-01"), former("2015-01-01")).tenuresOf(INGRID),
    ).toMatchObject([
      {
        runs: ["2012-03-01", "2014-06-01"],
        startReason: "FIRST_SEEN",
        endReason: "SEEN_AS_FORMER",
        status: "FORMER",
        proofs: 4,
      },
    ]);
  });

  test("keep the precision with which they were stated, and a later statement closes an open one", () => {
    const open = `2016-01-01 ${INGRID}, who has been ${MINISTER} since 2014, spoke.`;
    expect(resolve(open).tenuresOf(INGRID)).toMatchObject([{ statedStart: "2014", statedEnd: null, endReason: null }]);
    expect(resolve(open, `2022-01-01 ${INGRID} was ${MINISTER} from 2014 to 2020.`).tenuresOf(INGRID)).toMatchObject([
      { statedStart: "2014", statedEnd: "2020", runs: ["2014-01-01", "2021-01-01"], status: "FORMER" },
    ]);
  });

  test("come from appointments and resignations, with no stated day invented", () => {
    const news = resolve(
      `2012-03-01 ${INGRID} was appointed ${MINISTER}.`,
      `2013-05-10 ${INGRID} resigned as ${MINISTER}.`,
    );
    expect(news.tenuresOf(INGRID)).toMatchObject([
      {
        runs: ["2012-03-01", "2013-05-11"],
        startReason: "APPOINTED",
        endReason: "LEFT",
        statedStart: null,
        statedEnd: null,
      },
    ]);
  });

  test("come from the first sight of a successor, in a one-holder post only", () => {
    const news = resolve(seen("2012-03-01"), seen("2014-02-01", "Peter Ostrek"));
    expect([news.holdersOn("2014-01-31"), news.holdersOn("2014-02-01")]).toEqual([[INGRID], ["Peter Ostrek"]]);
    const lawyers = resolve(`2012-03-01 ${INGRID}, a lawyer, spoke.`, "2014-02-01 Peter Ostrek, a lawyer, spoke.");
    expect(lawyers.holdersOn("2014-02-01")).toHaveLength(2);
  });

  test("come from an appointment to another ministry", () => {
    const news = resolve(seen("2012-03-01"), `2014-02-01 ${INGRID} was appointed Danish defence minister.`);
    expect(news.tenuresOf(INGRID).find((tenure) => tenure.post === post(MINISTER))).toMatchObject({
      runs: ["2012-03-01", "2014-02-01"],
      endReason: "NEXT_POST",
    });
  });

  test("are not a stated start that reaches back over another holder", () => {
    const news = resolve(
      ...["1990-01-01", "1990-06-01"].map((day) => seen(day, "Peter Ostrek")),
      `2016-01-01 ${INGRID}, who has been ${MINISTER} since 1962, spoke.`,
    );
    expect(news.holdersOn("1990-03-01")).toEqual(["Peter Ostrek"]);
    expect(news.tenuresOf(INGRID)).toMatchObject([{ statedStart: null }]);
  });

  test("are not the first sight of a successor who comes decades later", () => {
    const news = resolve(seen("1987-03-01"), seen("2019-01-01", "Peter Ostrek"));
    expect(news.tenuresOf(INGRID)).toMatchObject([{ endReason: null, status: "FORMER" }]);
  });

  test("are the day of the appointment, where only its year is stated", () => {
    const news = resolve(
      `2012-05-18 ${INGRID} was appointed ${MINISTER}.`,
      `2014-01-01 ${INGRID}, who has been ${MINISTER} since 2012, spoke.`,
    );
    expect([news.holdersOn("2012-03-01"), news.holdersOn("2012-05-18")]).toEqual([[], [INGRID]]);
  });

  test("come from a death, and from a replacement that has been made", () => {
    const died = resolve(seen("2012-03-01"), `2013-05-10 ${MINISTER} ${INGRID} died on Thursday.`);
    expect(died.tenuresOf(INGRID)).toMatchObject([{ statedEnd: "2013-05-09", status: "FORMER" }]);
    const holdersAfter = (sequel: string) =>
      resolve(seen("2012-03-01"), `2013-05-10 ${MINISTER} ${INGRID} resigned. ${sequel}`).holdersOn("2013-06-01");
    expect(holdersAfter("She was replaced by Peter Ostrek.")).toEqual(["Peter Ostrek"]);
    expect(holdersAfter("She will be replaced by Peter Ostrek.")).toEqual([]);
  });

  test("that were announced make it former once a successor is seen", () => {
    const leaving = `2013-05-10 ${MINISTER} ${INGRID} will step down in September.`;
    expect(resolve(leaving).tenuresOf(INGRID)).toMatchObject([{ statedEnd: "2013-09", status: "CURRENT" }]);
    expect(resolve(leaving, seen("2013-11-01", "Peter Ostrek")).tenuresOf(INGRID)).toMatchObject([
      { statedEnd: "2013-09", status: "FORMER" },
    ]);
  });

  test("come from a successor who shares one of the portfolios", () => {
    const news = resolve(
      `2012-01-01 Danish finance and trade minister ${INGRID} spoke.`,
      "2014-01-01 Danish economy and finance minister Peter Ostrek spoke.",
    );
    expect(news.holdersOn("2014-02-01")).toEqual(["Peter Ostrek"]);
  });

  test("come from a successor who is appointed on the day of the last sighting", () => {
    const news = resolve(seen("2012-03-01"), seen("2014-02-01"), `2014-02-01 Peter Ostrek was appointed ${MINISTER}.`);
    expect(news.holdersOn("2014-02-02")).toEqual(["Peter Ostrek"]);
  });

  test("lie ten years on where nothing tells of one", () => {
    const news = resolve(seen("1987-03-01"));
    expect([news.holdersOn("1995-01-01"), news.holdersOn("2019-01-01")]).toEqual([[INGRID], []]);
  });
});

describe("a tenure runs on no day", () => {
  test.each([
    ["as former alone", former("2014-06-01")],
    ["in an undated article", `${INGRID}, who has been ${MINISTER} since 2014, spoke.`],
  ])("when it is given %s", (_, article) => {
    expect(resolve(article).tenuresOf(INGRID)).toMatchObject([{ runs: [null, null] }]);
  });

  test("when a former holder is once given the title", () => {
    const formers = ["2014-01-01", "2014-02-01", "2014-04-01"].map(former);
    expect(resolve(...formers, seen("2014-03-01")).holdersOn("2014-03-01")).toEqual([]);
  });
});

describe("a return to a post is a second tenure", () => {
  test("after a time as former", () => {
    const news = resolve(seen("2005-01-01"), former("2008-01-01"), seen("2012-01-01"));
    expect(news.tenuresOf(INGRID).map(({ runs }) => runs[0])).toEqual(["2005-01-01", "2012-01-01"]);
    expect(news.holdersOn("2010-01-01")).toEqual([]);
    expect([1, 2].map((article) => news.mention(article)?.posts?.[0].from)).toEqual(["2005-01-01", "2012-01-01"]);
  });

  test("after another holder", () => {
    const news = resolve(seen("2005-01-01"), seen("2008-01-01", "Peter Ostrek"), seen("2012-01-01"));
    expect(["2006", "2010", "2013"].map((year) => news.holdersOn(`${year}-01-01`))).toEqual([
      [INGRID],
      ["Peter Ostrek"],
      [INGRID],
    ]);
  });
});

describe("one stray match does not unseat a well-attested holder", () => {
  const attested = monthly(2014, 8, `${MINISTER} ${INGRID} spoke.`);

  test("as a rival in the midst of the tenure", () => {
    const news = resolve(...attested, seen("2014-04-15", "Peter Ostrek"));
    expect(news.holdersOn("2014-04-15")).toEqual([INGRID]);
    expect(news.tenuresOf(INGRID)).toHaveLength(1);
  });

  test("as a rival after the last sighting, though an appointment does", () => {
    expect(resolve(...attested, seen("2014-09-15", "Peter Ostrek")).holdersOn("2014-10-01")).toEqual([INGRID]);
    const appointed = `2014-09-15 Peter Ostrek was appointed ${MINISTER}.`;
    expect(resolve(...attested, appointed).holdersOn("2014-10-01")).toEqual(["Peter Ostrek"]);
  });

  test('as a "former"', () => {
    expect(resolve(...attested, former("2014-04-15")).tenuresOf(INGRID)).toMatchObject([{ endReason: null }]);
  });
});

describe("wordings", () => {
  const postsOf = (...titles: string[]) =>
    resolve(...titles.map((title) => `${title.slice(0, 4)}-01-01 ${INGRID}, the ${title.slice(5)}, spoke.`))
      .tenuresOf(INGRID)
      .map((tenure) => tenure.post)
      .sort();

  test("fold into the most specific one", () => {
    const fullest = "Danish economy and finance minister";
    expect(postsOf("2014 minister", "2014 finance minister", `2014 ${fullest}`)).toEqual([post(fullest)]);
    expect(
      postsOf("2014 head of Tessel Steel", "2014 chairman of Tessel", "2015 chairman of Tessel Steel"),
    ).toHaveLength(1);
  });

  test("do not carry a later portfolio back in time", () => {
    expect(postsOf(`2004 ${MINISTER}`, "2014 Danish economy and finance minister")).toHaveLength(2);
  });

  test("that say only the kind of employer fold into the post at a named one", () => {
    expect(postsOf("2014 chairman of the company", "2014 chairman of Tessel Corp")).toEqual([
      post("chairman of Tessel Corp"),
    ]);
    expect(postsOf("2014 president of the club", "2014 president of Renault")).toHaveLength(2);
  });

  test("of concurrent posts stay apart", () => {
    expect(postsOf(`2014 ${MINISTER}`, "2014 mayor of Copenhagen")).toEqual(
      [post(MINISTER), post("mayor of Copenhagen")].sort(),
    );
  });

  test("take a missing country from the person's other posts, and say so", () => {
    const news = resolve(
      `2010-01-01 ${INGRID}, the mayor of Copenhagen, spoke.`,
      `2014-01-01 Finance minister ${INGRID} spoke.`,
    );
    expect(news.tenuresOf(INGRID)).toContainEqual(
      expect.objectContaining({ post: post(MINISTER), countryFrom: "PERSON" }),
    );
  });

  test("pass to a successor from all that is known of the predecessor", () => {
    const news = resolve(
      seen("2012-03-01"),
      `2013-01-01 The former minister, ${INGRID}, and her successor, Peter Ostrek, met.`,
    );
    expect(news.tenuresOf("Peter Ostrek")).toMatchObject([{ post: post(MINISTER), inherited: true }]);
  });
});

describe("a mention speaks of", () => {
  const career = [
    seen("2012-03-01"),
    seen("2012-04-01"),
    former("2014-01-01"),
    `2012-06-01 ${INGRID}, the mayor of Copenhagen, spoke.`,
  ];

  test("the post that it gives, or else the best attested one that runs on its day", () => {
    const news = resolve(...career, `2013-01-01 ${INGRID} spoke.`, `2015-01-01 ${INGRID} spoke.`);
    expect([3, 4, 5].map((article) => news.mention(article)?.posts)).toMatchObject([
      [{ post: post("mayor of Copenhagen"), basis: "MENTION" }],
      [{ post: post(MINISTER), basis: "DATE" }],
      [{ post: post("mayor of Copenhagen"), basis: "DATE" }],
    ]);
  });

  test("the sole holder on that day, where it names nobody", () => {
    const alone = ["2011-01-01", "2013-01-01", "2014-06-01"].map(
      (day) => `${day} The ${MINISTER} declined to comment.`,
    );
    const news = resolve(...alone, `The ${MINISTER} declined to comment.`, ...career);
    expect(news.who().slice(0, 4)).toEqual([null, 0, null, null]);
    expect(news.mention(1)).toMatchObject({ name: INGRID, reason: "SOLE_HOLDER" });
  });

  test("the sole holder, and not the person named nearest, who gets no tenure from it", () => {
    const text = `Peter Ostrek arrived on Monday. The ${MINISTER} said nothing.`;
    const news = resolve(`2013-01-01 ${text}`, `2015-01-01 ${text}`, ...career);
    expect([0, 1].map((article) => news.mention(article, 1)?.name)).toEqual([INGRID, "Peter Ostrek"]);
    expect(news.tenuresOf("Peter Ostrek")).toEqual([]);
  });

  test("nobody, where it is only guessed of someone well known for another office", () => {
    const guess = (day: string, role: string) => `${day} ${INGRID} arrived on Monday. The ${role} said nothing.`;
    const guesses = ["senator", "minister", "former senator"].map((role) => guess("2012-06-15", role));
    const whom = (months: number) => {
      const news = resolve(
        ...guesses,
        guess("2011-06-15", "senator"),
        ...monthly(2012, months, `${MINISTER} ${INGRID} spoke.`),
      );
      return [0, 1, 2, 3].map((article) => news.mention(article, 1)?.name);
    };
    expect(whom(12)).toEqual([undefined, INGRID, INGRID, INGRID]);
    expect(whom(3)).toEqual([INGRID, INGRID, INGRID, INGRID]);
  });

  test("nobody, where two hold such a post", () => {
    const news = resolve(
      "2013-01-01 The finance minister declined to comment.",
      ...career,
      "2012-05-01 Swedish finance minister Peter Ostrek spoke.",
    );
    expect(news.mention(0)).toBeNull();
  });
});
