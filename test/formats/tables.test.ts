import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { TABLE_FORMATS } from "../../src/formats/index.ts";
import { only, read } from "./reading.ts";

const ARTICLES = [
  { date: "2019-01-08", title: "L’œuvre", text: 'Hélène Varnel a dit "non"; puis, rien.\n\n3 €' },
  { date: "2019-03-14", title: "Bridge", text: "Mara Velt spoke." },
];
const quoted = `"${ARTICLES[0].text.replaceAll('"', '""')}"`;
const table = (delimiter, header = ["date", "title", "text"], dates = ["2019-01-08", "2019-03-14"]) =>
  [header, [dates[0], "L’œuvre", quoted], [dates[1], "Bridge", "Mara Velt spoke."]]
    .map((row) => `${row.join(delimiter)}\n`)
    .join("");

describe("CSV and TSV", () => {
  test.each([
    ["with commas", table(",")],
    ["with tabs, in UTF-16", iconv.encode(table("\t"), "utf-16le", { addBOM: true })],
    ["with semicolons, a mark and CRLF", `\ufeff${table(";").replaceAll("\n", "\r\n")}`],
    ["with French names", table(";", ["Date de publication", "TITRE", " Texte "])],
    ["under a title and among empty rows", `sep=;\nArticle;;\n;;\n\n${table(";")};;\n\n`],
    ["with its header repeated", `${table(",")}date,title,text\n`],
    ["with the day first", table(",", undefined, ["8-1-2019", "14-3-2019"])],
    ["with the month first", table(",", undefined, ["1/8/2019", "3/14/2019"])],
    ["with serial numbers", table(",", undefined, ["43473", "43538.5"])],
  ])("saved %s, and with no extension", async (_how, content) => {
    expect(await read("news", content)).toEqual(only(...ARTICLES));
  });

  test("the last date of a long column settles the first", async () => {
    const rows = `1/2/2019,${"word ".repeat(200)}é\n`.repeat(2000);
    const { articles, problems } = await read("news.csv", `date,text\n${rows}25/2/2019,Last.\n`);
    expect(problems).toEqual([]);
    expect(articles.map(({ date }) => date)).toEqual([...Array(2000).fill("2019-02-01"), "2019-02-25"]);
  });

  test.each([
    ["nothing settles", "", 1],
    ["contradicts itself", "13/1/2019,Three.\n1/13/2019,Four.\n", 3],
  ])("a column that %s needs the flag", async (_how, more, read_) => {
    const csv = `date,text\n8/1/2019,One.\n4/4/2019,Two.\n${more}`;
    const { articles, problems } = await read("news.csv", csv);
    expect(problems).toEqual([expect.stringMatching(/^2: the date "8\/1\/2019" may be .* --date-order/)]);
    expect(articles).toHaveLength(read_);
    expect((await read("news.csv", csv, { dateOrder: "month-first" })).articles[0].date).toBe("2019-08-01");
  });

  test("other names are asked for, and then used", async () => {
    const csv = table(",", ["when", "title", "words"]);
    expect((await read("news", csv)).problems).toEqual([
      'no "text" column among ["when","title","words"]; name it with --column text=NAME',
    ]);
    expect((await read("news", csv, { columns: { text: "WORDS" } })).notices).toEqual([
      'has no date column among ["when"]; name it with --column date=NAME',
    ]);
    expect(await read("news", csv, { columns: { text: "words", date: "when" } })).toEqual(only(...ARTICLES));
  });

  test("a broken row costs no other", async () => {
    const csv = 'id,text\n1,"Never closed\n2,Two.\n3,"Three, quoted."\n4,Too, many\n5,A 5" disk.\n';
    const { articles, problems } = await read("news.csv", csv);
    expect(articles.map(({ text }) => text)).toEqual(["Two.", "Three, quoted.", 'A 5" disk.']);
    expect(problems).toEqual([
      "2: a quotation mark is out of place or not closed",
      expect.stringMatching(/^5: the row has 3 cells and the header 2/),
    ]);
  });

  test("rows are not lost above the wider header of a second table", async () => {
    const { articles, problems } = await read("news.csv", "id,text\n1,One.\nid,source,text\n2,The Bugle,Two.\n");
    expect(articles).toEqual([{ id: "1", text: "One." }]);
    expect(problems).toEqual([expect.stringMatching(/^3: the row has 3/), expect.stringMatching(/^4: the row has 3/)]);
  });

  test("what the writer guards from spreadsheets comes back without the guard", async () => {
    const texts = ["=1+1", " - One.", "＠Two", "\tThree.", "'Four.'"];
    const { write } = await TABLE_FORMATS.csv.load();
    const batches = Readable.from([texts.map((text) => ({ text }))]);
    const { articles } = await read("news.csv", await buffer(write({ columns: { text: "text" }, batches })));
    expect(articles).toEqual(texts.map((text) => ({ text: text.trim() })));
  });

  test("a TSV that never quotes keeps its quotation marks", async () => {
    const { articles } = await read("news", 'id\ttext\n1\t"We won," she said.\n2\t"And then\n3\tEnd.\n');
    expect(articles.map(({ text }) => text)).toEqual(['"We won," she said.', '"And then', "End."]);
  });
});

test("a workbook gives the rows of each sheet that has a text column", async () => {
  const cell = (value) =>
    typeof value === "number" ? `s="1"><v>${value}</v>` : `t="inlineStr"><is><t>${value}</t></is>`;
  const sheet = (rows) =>
    `<worksheet><sheetData>${rows.map((row, at) => `<row r="${at + 1}">${row.map((value, column) => `<c r="${"ABC"[column]}${at + 1}" ${cell(value)}</c>`).join("")}</row>`).join("")}</sheetData></worksheet>`;
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="Notes" sheetId="1" r:id="r1"/><sheet name="News" sheetId="2" r:id="r2"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${[1, 2].map((n) => `<Relationship Id="r${n}" Type="${relations}/worksheet" Target="worksheets/sheet${n}.xml"/>`).join("")}<Relationship Id="r3" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/worksheets/sheet1.xml": sheet([["Made on Monday"]]),
    "xl/worksheets/sheet2.xml": sheet([
      ["Press review"],
      ["Published", "Headline", "Body"],
      [43473.99, ARTICLES[0].title, ARTICLES[0].text],
      [],
      ["jeudi 14 mars 2019", "Bridge", "Mara Velt spoke."],
      ["soon", "Bad", "Bad."],
    ]),
  };
  const zip = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])));
  expect(await read("news", Buffer.from(zip))).toEqual({
    articles: ARTICLES,
    problems: [expect.stringMatching(/^6: the date "soon"/)],
    notices: ['has no text column in the sheet "Notes", which is left out'],
  });
});
