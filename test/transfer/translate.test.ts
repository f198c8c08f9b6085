import { describe, expect, test } from "vitest";
import { readTable } from "../../src/grammar/index.ts";
import { readOccupation } from "../../src/occupation/index.ts";
import { confirmTranslations, translateLabel, translateOccupation } from "../../src/transfer/index.ts";

const intoFrench = (phrase, gender) => translateOccupation(phrase, { from: "en", to: "fr", gender });
const intoEnglish = (phrase, gender) => translateOccupation(phrase, { from: "fr", to: "en", gender });

describe("inversion", () => {
  test.each([
    ["Greek foreign minister", "ministre grec des Affaires étrangères"],
    ["former Swedish finance ministers", "anciens ministres suédois des Finances"],
    ["acting Peruvian president", "président péruvien par intérim"],
    ["mayor of Le Mans", "maire du Mans"],
    ["mayor of Angers", "maire d'Angers"],
    ["mayor of Honfleur", "maire de Honfleur"],
    ["Belgian ambassador to the Netherlands", "ambassadeur belge aux Pays-Bas"],
    ["Polish ambassador to Iran", "ambassadeur polonais en Iran"],
    ["Queen of Spain", "reine d'Espagne"],
    ["Israeli army spokeswoman", "porte-parole de l'armée israélienne"],
    ["Chilean central bank governor", "gouverneur de la banque centrale chilienne"],
    ["adviser to the Irish prime minister", "conseiller du Premier ministre irlandais"],
    ["chief financial officer of Ardel Inc", "directeur financier d'Ardel Inc"],
    ["spokesman for the Greek foreign ministry", "porte-parole du ministère grec des Affaires étrangères"],
    ["professor of economics", "professeur d'économie"],
    ["US defence secretary", "secrétaire américain à la Défense"],
  ])("%s", (phrase, text) => {
    expect(intoFrench(phrase)[0]).toMatchObject({ text, method: "INVERSION", confirmedBy: "GRAMMAR" });
  });

  test.each([
    ["ministre britannique de l'Intérieur", "Home Secretary"],
    ["ancienne secrétaire d'État américaine", "former US secretary of state"],
    ["professeure d'économie", "professor of economics"],
    ["vice-président de la Commission européenne", "vice president of the European Commission"],
    ["ministre du Tourisme et de la Culture", "tourism and culture minister"],
    ["ministre de la Santé, du Travail et du Logement", "minister for health, labour and housing"],
    ["actrice grecque", "Greek actress"],
    ["directeur général de l'OMS", "director-general of the WHO"],
  ])("%s", (phrase, text) => {
    expect(intoEnglish(phrase)[0]).toMatchObject({ text, method: "INVERSION", confirmedBy: "GRAMMAR" });
  });

  test("the gender asked for is the head's alone", () => {
    expect(intoFrench("former adviser to the Greek president", "FEMININE")[0].text).toBe(
      "ancienne conseillère du président grec",
    );
  });

  test("into the same language, it lists synonyms", () => {
    const texts = translateOccupation("French justice minister", { to: "fr" }).map(({ text }) => text);
    expect(translateOccupation("garde des Sceaux", { to: "fr" }).map(({ text }) => text)).toEqual(texts);
    expect(texts).toEqual(expect.arrayContaining(["ministre français de la Justice", "garde des Sceaux"]));
  });
});

describe("implicit transfer", () => {
  test.each([
    ["professor of maritime history", "professeur d'histoire maritime"],
    ["Professor of Quantum Chemistry", "professeur de chimie quantique"],
    ["expert in tropical diseases", "expert en maladies tropicales"],
    ["the French deputy mayor's colleague", "collègue du maire adjoint français"],
    ["director of tax policy", "directeur de la politique fiscale"],
    ["trade policy director", "directeur de la politique commerciale"],
    ["outgoing Greek finance minister", "ministre grec sortant des Finances"],
    ["spokeswoman for the outgoing president", "porte-parole du président sortant"],
    ["new ambassador to Japan", "nouvel ambassadeur au Japon"],
    ["journalist in Italy", "journaliste en Italie"],
  ])("%s", (phrase, text) => {
    expect(intoFrench(phrase)[0]).toMatchObject({ text, method: "TRANSFER", uncovered: [] });
  });

  test.each([
    ["professeure de philosophie médiévale", "professor of medieval philosophy"],
    ["l'homologue allemand du ministre", "German counterpart of the minister"],
    ["ancien ministre socialiste des Finances", "former socialist finance minister"],
    ["ministre de la Transformation numérique", "minister for digital transformation"],
  ])("%s", (phrase, text) => {
    expect(intoEnglish(phrase)[0]).toMatchObject({ text, method: "TRANSFER", uncovered: [] });
  });

  test("the head and its adjectives take the gender asked for", () => {
    expect(intoFrench("the mayor's former Italian associate", "FEMININE")[0].text).toBe(
      "ancienne associée italienne du maire",
    );
  });

  test("it shows its alignment", () => {
    expect(intoFrench("professor of maritime history")[0].alignment).toMatchObject({
      rule: "grammar",
      parts: [
        {
          source: "maritime history",
          target: "histoire maritime",
          rule: "A1 N2 → N2 A1",
          parts: [
            { source: "maritime", target: "maritime" },
            { source: "history", target: "histoire" },
          ],
        },
      ],
    });
  });

  test("what articles attest moves to the front", () => {
    const proposals = intoEnglish("chercheur en biologie cellulaire");
    expect(proposals[0]).toMatchObject({ text: "researcher in cellular biology", confirmedBy: null });
    expect(confirmTranslations(proposals, ["cell biology"])[0]).toMatchObject({
      text: "researcher in cell biology",
      confirmedBy: "ARTICLES",
    });
  });

  test("the dictionary holds two thousand pairs", () => {
    const pairs = readTable("transfer/dictionary").map(({ cells }) => `${cells.en} ${cells.fr}`);
    expect(new Set(pairs).size).toBeGreaterThanOrEqual(2000);
  });
});

describe("what nothing covers", () => {
  test("is left out and reported", () => {
    expect(intoFrench("professor of zorbish history")[0]).toMatchObject({
      text: "professeur d'histoire",
      method: "BROADER",
      uncovered: ["zorbish"],
    });
    expect(intoEnglish("professeur de zorbologie")[0]).toMatchObject({
      text: "professor",
      method: "BROADER",
      lost: ['field:"zorbologie"'],
      uncovered: ["zorbologie"],
    });
  });

  test.each(["", "purple elephant", "qzxv wkjy", "the cat sat on the mayor", "of of of", "deputy ".repeat(100)])(
    "%s has no translation",
    (phrase) => expect(translateOccupation(phrase, { to: "fr" })).toEqual([]),
  );

  test("a label translates an unlisted field or quotes it, even where it is a word of the other language", () => {
    const label = (phrase) => translateLabel(readOccupation(phrase, "en").value, "fr", "FEMININE");
    expect(label("director of nuclear safety")).toBe("directrice de la sécurité nucléaire");
    expect(label("dent specialist")).toBe("spécialiste (“dent”)");
  });
});
