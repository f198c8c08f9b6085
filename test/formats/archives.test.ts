import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { only, read } from "./reading.ts";

const STORY = { title: "Le pont ouvre", date: "2006-03-14", source: "Le Phare", text: "Elle a parlé.\n\nPuis rien." };

describe("Factiva", () => {
  const id = "PHARE00020060314e23e00001";
  const expected = only(...Array(2).fill({ ...STORY, id, language: "fr" }));
  const paragraph = (text) => `<p class="articleParagraph frarticleParagraph">${text}</p>`;
  const page = (article) =>
    `<html><script>${"x".repeat(100_000)}</script>${`<div class="article frArticle">${article}</div>`.repeat(2)}</html>`;

  test("XML", async () => {
    const article = `<article><accessionNo>${id}</accessionNo><baseLanguage>FR</baseLanguage>
      <headline><paragraph>Le <hlt>pont</hlt> ouvre</paragraph></headline><sourceName>Le Phare</sourceName>
      <publicationDate><date>2006-03-14</date></publicationDate>
      <leadParagraph><paragraph>Elle a parlé.</paragraph></leadParagraph>
      <tailParagraphs><paragraph>Puis rien.</paragraph></tailParagraphs></article>`;
    expect(await read("export", `<PPSResponse>${article.repeat(2)}</PPSResponse>`)).toEqual(expected);
  });

  test("HTML with field codes", async () => {
    const fields = {
      HD: STORY.title,
      PD: "14 mars 2006",
      SN: "Le Phare",
      LA: "Français",
      LP: paragraph("Elle a parlé."),
      TD: paragraph("Puis rien."),
      AN: `Document ${id}`,
    };
    const rows = Object.entries(fields).map(
      ([code, value]) => `<tr><td><b>${code}</b>&nbsp;</td><td>${value}</td></tr>`,
    );
    expect(await read("export", page(`<table>${rows.join("")}</table>`))).toEqual(expected);
  });

  const bare = [
    "Région",
    STORY.title,
    "Ivo Dask",
    "1,005 mots",
    "14 mars 2006",
    "09:30",
    "Le Phare",
    "PHARE",
    "Français",
    "© Le Phare",
    "Elle a parlé.",
    "Puis rien.",
    `Document ${id}`,
  ];
  const coded = [
    `HD ${STORY.title}`,
    "WC 5 mots",
    "PD 14 mars 2006",
    "SN Le Phare",
    "LA Français",
    "LP",
    "Elle a parlé.",
    "TD Puis rien.",
    "NS gcat : News",
    `AN Document ${id}`,
  ];
  test.each([
    ["text", [...bare, ...bare].join("\n\n")],
    ["text with field codes", [...coded, ...coded].join("\n")],
    ["Word", docx([...bare, ...bare])],
  ])("%s", async (_layout, content) => {
    expect(await read("export", content)).toEqual(expected);
  });

  test("HTML without codes", async () => {
    const lines = [
      '<span class="frHeadline">Le pont ouvre</span>',
      "5 mots",
      "14 mars 2006",
      "09:30",
      "Le Phare",
      "PHARE",
    ];
    const body = `${paragraph("Elle a parlé.")}${paragraph("Puis rien.")}<p>Document ${id}</p>`;
    expect(await read("export", page(lines.map((line) => `<div>${line}</div>`).join("") + body))).toEqual(expected);
  });
});

describe("Europresse", () => {
  const id = "news·20060314·PH·12";
  const header = `<span class="DocPublicationName">Le Phare, no. 12</span><br>
    <span class="DocHeader">Région, mardi </span><span class="DocHeader">14 mars 2006 - 5 mots, p. 3</span><br><br>`;

  test.each([
    [
      "articles",
      `<article><header>${header}<div class="titreArticle"><p class="titreArticleVisu">Le <mark>pont</mark> ouvre</p></div>
      <div class="docAuthors">Ivo Dask</div></header><div class="docOcurrContainer"><p>Elle a parlé.</p><p>Puis rien.</p></div>
      <footer>© Le Phare <div class="publiC-lblNodoc">${id}</div></footer></article>`,
    ],
    [
      "tables",
      `<table><tr><td>${header}<span class="TitreArticleVisu">Le pont ouvre</span><br><br>Ivo Dask<br><p></p>Elle a parlé.
      <p></p>Puis rien.<p></p><b>© Le Phare</b><p></p>Numéro de document : ${id}<br><br>Certificat</td></tr></table>`,
    ],
  ])("laid out in %s, and in UTF-8 whatever it declares", async (_layout, article) => {
    const html = `<html><meta charset="ISO-8859-1"><body>${article.repeat(2)}</body></html>`;
    expect(await read("export", html)).toEqual(only(...Array(2).fill({ ...STORY, id })));
  });
});

describe("Nexis", () => {
  const story = {
    ...STORY,
    title: "PONT: il ouvre",
    text: "En bref.\n\nElle a parlé.\n\nVARNEL: Puis rien.",
    language: "fr",
  };
  const classic = (n) => [
    `    ${n} of 2 DOCUMENTS`,
    "    Le Phare",
    "    14 mars 2006 mardi\n    Édition du soir",
    "PONT: il\nouvre",
    "BYLINE: Ivo Dask",
    "LENGTH: 5 words",
    "HIGHLIGHT: En bref.",
    "Elle a\nparlé.",
    "VARNEL: Puis rien.",
    "LOAD-DATE: March 20, 2006",
    "LANGUAGE: FRENCH; FRANÇAIS",
    "UNHEARD-OF: label",
    "    Copyright 2006 Le Phare\n    All Rights Reserved",
  ];
  const uni = [
    story.title,
    "Le Phare",
    "March 14, 2006 Tuesday 9:20 AM GMT",
    "Copyright 2006 Le Phare",
    "Length:\u00a05 words",
    "Highlight: En bref.",
    "Body",
    "Elle a parlé.",
    "VARNEL: Puis rien.",
    "Classification",
    "Language: FRENCH",
    "Load-Date: March 20, 2006",
    "End of Document",
  ];
  const cover = ["Date and Time: 5 July 2019", "Documents (2)", "1. PONT"];
  const paragraphs = [...cover, ...classic(1), ...classic(2)];

  test.each([
    ["classic text", paragraphs.join("\n\n")],
    ["classic HTML", `<html><head><title></title>${paragraphs.map((text) => `<div><p>${text}</p></div>`).join("")}`],
    ["Nexis Uni text", [...cover, ...uni, ...uni].join("\n")],
    ["Nexis Uni in Word", docx([...cover, ...uni, ...uni])],
  ])("%s", async (_layout, content) => {
    expect(await read("export", content)).toEqual(only(story, story));
  });
});

test("any other Word document is one article", async () => {
  expect(await read("story", docx(["Elle a parlé.", "", "Puis rien."]))).toEqual(only({ text: STORY.text }));
});

test("a Word document is read as it shows, whatever its main part's name and encoding", async () => {
  const run = (text, format = "") => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
  const box = `<w:r><w:txbxContent><w:p>${run("Encadré")}</w:p></w:txbxContent></w:r>`;
  const changes = `<w:moveFrom>${run("Puis rien. ")}</w:moveFrom>${run("Elle a ")}<w:ins>${run("parlé.")}</w:ins>`;
  const xml = `\ufeff<w:document><w:p>${box}${changes}${run("Caché", "<w:vanish/>")}</w:p></w:document>`;
  const file = Buffer.from(zipSync({ "word/document2.xml": Buffer.from(xml, "utf16le") }));
  expect(await read("story", file)).toEqual(only({ text: "Encadré\n\nElle a parlé." }));
});

function docx(paragraphs) {
  const runs = (text) => [text.slice(0, 3), text.slice(3)].map((part) => `<w:r><w:t>${part}</w:t></w:r>`).join("");
  const xml = `<w:document><w:body>${paragraphs.map((text) => `<w:p>${runs(text)}</w:p>`).join("")}</w:body></w:document>`;
  return Buffer.from(zipSync({ "word/document.xml": Buffer.from(xml) }));
}
