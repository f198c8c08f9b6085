import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { extract, parseName, parseQuestion, summarise } from "../../src/extract/index.ts";

const namesOfMentions = (text, language) => {
  const { mentions, figures } = extract({ text, language });
  return mentions.map(({ figure }) => figures[figure]?.name.text ?? null);
};

describe("text as it comes", () => {
  const clean = "Selon l'ancien ministre de l'Économie Émile Varnel, M. Orlen a signé.";
  test.each([
    ["curly apostrophes", clean.replaceAll("'", "’")],
    ["no-break and narrow spaces", clean.replace("Émile ", "Émile\u00a0").replace("M. ", "M.\u202f")],
    ["soft hyphens", clean.replace("ministre", "minis\u00adtre").replace("Varnel", "Var\u00adnel")],
    ["decomposed accents", clean.normalize("NFD")],
    ["hard wrapping", clean.replace("Émile ", "Émile\r\n")],
  ])("%s", (_, text) => {
    expect(summarise(text, "fr")).toBe("Émile Varnel (ancien ministre de l'Économie, former); Orlen");
  });

  test("capitals with no accent", () => {
    const [{ occupations }] = extract({
      text: "Le ministre de l'Economie Emile Varnel a signé.",
      language: "fr",
    }).mentions;
    expect(occupations[0].value.features).toEqual(["field:economy", "role:minister"]);
  });
});

describe("people within an article", () => {
  test.each([
    ["a possessive", "Mara Velt's aide praised Mara Velt.", ["Mara Velt", null, "Mara Velt"]],
    ["a surname before its owner", "Velt was late. Mara Velt apologised.", ["Mara Velt", "Mara Velt"]],
    ["initials and a first name", "Mara Velt came. M. Velt left. Mara waved.", ["Mara Velt", "Mara Velt", "Mara Velt"]],
    [
      "a shared surname, by gender",
      "Gail Marlen spoke. Ray Marlen replied. Mrs Marlen left.",
      ["Gail Marlen", "Ray Marlen", "Gail Marlen"],
    ],
    [
      "a shared surname, by post",
      "Senator Ivo Marlen spoke. Ray Marlen replied. Senator Marlen left.",
      ["Ivo Marlen", "Ray Marlen", "Ivo Marlen"],
    ],
    ["a wife", "Mr John Marlen spoke. Mrs Marlen left.", ["John Marlen", "Marlen"]],
    [
      "a post alone",
      "Finance Minister Ivo Renk met Mara Velt. The minister left.",
      ["Ivo Renk", "Mara Velt", "Ivo Renk"],
    ],
    ["another country's post", "French Finance Minister Ivo Renk spoke. The German minister left.", ["Ivo Renk", null]],
    [
      "an unnamed spokesman",
      "Ivo Renk was away, a Norvik spokesman said. The spokesman said no more.",
      ["Ivo Renk", null, null],
    ],
    [
      "a new way to call the subject",
      "Celia Brandts has cancelled her tour. Brandts is ill. The singer said she was sorry.",
      ["Celia Brandts", "Celia Brandts", "Celia Brandts"],
    ],
  ])("%s", (_, text, expected) => {
    expect(namesOfMentions(text, "en")).toEqual(expected);
  });

  test("each link has a reason, and each mention its rules", () => {
    const { mentions } = extract({
      text: "Mayor Celia Brandts spoke. Brandts smiled. The mayor left.",
      language: "en",
    });
    expect(mentions.map(({ link }) => link.reason)).toEqual(["FULL_NAME", "SURNAME", "SAME_OCCUPATION"]);
    expect(mentions[0].rules).toContain("OccupationFirst");
  });

  test("a pronoun gives a dated post to the last subject, where it agrees", () => {
    const reasonOf = (text) => extract({ text, language: "en" }).mentions.at(-1).link?.reason;
    expect(reasonOf("Celia Brandts thanked Ivo Renk. She was elected mayor in 2013.")).toBe("SUBJECT");
    expect(reasonOf("Celia Brandts thanked Ivo Renk. He was elected mayor in 2013.")).not.toBe("SUBJECT");
  });

  test("a successor", () => {
    const { figures } = extract({
      text: "Helga Tormund resigned as chairman. Pavel Ondrus will succeed her.",
      language: "en",
    });
    expect(figures.map(({ succeeds }) => succeeds)).toEqual([null, 0]);
  });

  test.each([
    ["President Mara Velt named Pavel Ondrus treasurer, replacing Ivo Renk.", [null, 2, null]],
    ["President Mara Velt fired her treasurer, Ivo Renk, and replaced him with Pavel Ondrus.", [null, null, 1]],
    ["President Mara Velt is seeking someone to replace Ivo Renk.", [null, null]],
    ["Le trésorier, Ivo Renk, a démissionné. Mara Velt prend sa succession.", [null, 0]],
  ])("who succeeds whom in %j", (text, expected) => {
    expect(extract({ text }).figures.map(({ succeeds }) => succeeds)).toEqual(expected);
  });
});

describe("the country of a bare office", () => {
  const inferred = (article) => extract(article).mentions.at(-1).occupations[0].inferredCountry;

  test("is not that of its counterpart, who holds the same office there", () => {
    const [host, guest] = extract({
      text: "Foreign Minister Ivo Renk met his Polish counterpart, Mara Velt.",
    }).mentions;
    expect(host.occupations[0].inferredCountry).toBeNull();
    expect(guest.occupations[0].value.features).toEqual([
      "country:PL",
      "field:foreign-affairs",
      "level:national",
      "role:minister",
    ]);
  });

  test("is that of a minister's leader, and no firm's", () => {
    expect(inferred({ text: "Kenyan President Mara Velt thanked her finance minister, Ivo Renk." })?.code).toBe("KE");
    expect(inferred({ text: "A Kenyan club thanked its president, Ivo Renk." })).toBeNull();
  });
  test.each([
    [
      { text: "Japan and Japan's banks wait. In China, the prime minister has few rivals." },
      { code: "CN", from: "SENTENCE" },
    ],
    [{ text: "Oslo is calm. Prime Minister Ivo Renk spoke." }, { code: "NO", from: "ARTICLE" }],
    [
      { text: "Le Premier ministre a parlé.", source: "Le Figaro" },
      { code: "FR", from: "SOURCE" },
    ],
    [
      {
        text: "Danish Prime Minister Ivo Renk is in Paris, France. Paris cheers, France waits for Prime Minister Renk.",
      },
      { code: "DK", from: "ARTICLE" },
    ],
    [{ text: "Prime Minister Ivo Renk spoke of Spain and Italy." }, null],
    [{ text: "Norvik Steel Inc opened a plant in Spain, President Ivo Renk said." }, null],
  ])("%j", (article, expected) => {
    expect(inferred(article)).toEqual(expected);
  });
});

test.each([
  ["Ivo Renk resigned as chairman, effective April 1.", { since: null, until: "1987-04-01" }],
  ["Ivo Renk was named chairman, effective March 1.", { since: "1987-03-01", until: null }],
  ["Ivo Renk resigned as chairman on Friday.", { since: null, until: "1987-03-06" }],
])("dates are read from the article's day: %s", (text, dates) => {
  expect(extract({ text, date: "1987-03-10" }).mentions[0].occupations[0]).toMatchObject(dates);
});

describe("language", () => {
  test("is detected", () => {
    expect([
      extract({ text: "The mayor has left." }).language,
      extract({ text: "Le maire est parti." }).language,
    ]).toEqual(["en", "fr"]);
  });

  test("with no grammar is reported", () => {
    expect(() => extract({ text: "Hallo", language: "de" })).toThrow(
      'the article is in "de"; there are grammars for en, fr',
    );
    const german =
      "Der Bürgermeister hat gestern erklärt, dass er nicht mehr für das Amt kandidieren werde, weil er müde sei.";
    expect(() => extract({ text: german })).toThrow("the article's language was not recognised");
  });
});

describe("questions", () => {
  test.each([
    ["M. Castaner", [], "Castaner"],
    ["edouard philippe", ["Edouard"], "Philippe"],
    ["C. Lang", ["C."], "Lang"],
    ["Le Maire", [], "Le Maire"],
    ["Marine Le Pen", ["Marine"], "Le Pen"],
  ])("%s", (phrase, given, surname) => {
    expect(parseName(phrase).name).toMatchObject({ given, surname });
  });

  test("a post with a name", () => {
    expect(parseQuestion("French prime minister Renk")).toMatchObject({
      name: { text: "Renk" },
      occupation: { features: expect.arrayContaining(["country:FR"]) },
    });
  });
});

test("any run of words gives mentions that lie in order within their sentences", () => {
  const word = fc.constantFrom(
    ..."Ivo Renk Mr M. de la the of , . ( ) - ' \n and et minister ministre French président former since 2003 said Norvik Inc".split(
      " ",
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 40 }), fc.constantFrom("en", "fr"), (words, language) => {
      const text = words.join(" ");
      const { mentions, figures } = extract({ text, language, date: "2010-01-01" });
      for (const { start, end, sentence, name, figure, occupations } of mentions) {
        expect(sentence.start <= start && start < end && end <= sentence.end && sentence.end <= text.length).toBe(true);
        for (const part of name ? [name] : occupations) expect(start <= part.start && part.end <= end).toBe(true);
        for (const part of occupations) expect(sentence.start <= part.start && part.end <= sentence.end).toBe(true);
        if (name) expect(figures[figure]).toBeDefined();
      }
    }),
    { seed: 3, numRuns: 1500 },
  );
});

test("the sentence of a byline takes in the line of its post", () => {
  const text = "By Mara Velt\nPolitical editor\nIt rained.";
  const [{ sentence }] = extract({ text, language: "en" }).mentions;
  expect(text.slice(sentence.start, sentence.end)).toBe("By Mara Velt\nPolitical editor");
});

test.each([
  ["Norvik Steel said it named Ivo Renk president and chief operating officer.", ["norvik steel", "norvik steel"]],
  ["Norvik Steel has sacked its chief executive, Ivo Renk.", ["norvik steel"]],
  ["Norvik United have sacked manager Ivo Renk.", ["norvik united"]],
  ["Norvik Steel named Ivo Renk president and treasurer of Tessel Corp.", ["tessel", "tessel"]],
  ["Norvik Steel said it elected Ivo Renk, a consultant, to its board.", [undefined]],
  ["Ivo Renk joined Norvik in 2009 as treasurer.", ["norvik"]],
  ["Le groupe Norvik a nommé Ivo Renk directeur financier.", ["norvik"]],
  ["La reine a nommé Ivo Renk directeur financier.", [undefined]],
])("the employers that %j gives", (text, employers) => {
  const { occupations } = extract({ text }).mentions.findLast(({ name }) => name);
  expect(occupations.map(({ value }) => /org:"(.*?)"/.exec(value.features.join())?.[1])).toEqual(employers);
});

test.each(["Kim Sang-woo", "Kim Sang-Woo", "Kim Sang Woo"])("the family name of %s comes first", (name) => {
  expect(extract({ text: `President ${name} spoke.` }).figures[0].name.surname).toBe("Kim");
});

test("a minister's leader is no employer", () => {
  const [{ occupations }] = extract({ text: "Ivo Renk, ministre de la Défense de Celia Brandts, se tait." }).mentions;
  expect(occupations[0].value.features).toEqual(["field:defence", "role:minister"]);
});
