import { expect, test } from "vitest";
import { only, read } from "./reading.ts";

const STORY = { title: "Bridge opens", date: "2019-01-08", text: "Mara Velt spoke.\n\nShe left." };
const BODY = "<p>Mara <person>Velt</person>\n spoke.</p><p>She left.</p>";

test("NITF, without its notes and captions", async () => {
  const nitf = `<!DOCTYPE nitf SYSTEM "nitf.dtd"><nitf><head><title>bc-bridge</title><docdata>
    <doc-id regsrc="WN" id-string="77"/><date.issue norm="20190108T233000-0800"/></docdata></head>
    <body><body.head><hedline><hl1>Bridge opens</hl1></hedline><distributor>Wire News</distributor>
    <note><body.content><p>Not for print.</p></body.content></note></body.head>
    <body.content><media><media-caption>A bridge.</media-caption></media>${BODY}</body.content></body></nitf>`;
  expect(await read("item", nitf)).toEqual(only({ ...STORY, id: "WN:77", source: "Wire News" }));
});

test("NewsML 1, under an id that a later revision shares", async () => {
  const newsml = `<NewsML><NewsItem><Identification><ProviderId>wire.example</ProviderId><DateId>20190108</DateId>
    <NewsItemId>B7</NewsItemId><RevisionId>2</RevisionId></Identification>
    <NewsManagement><FirstCreated>20190108T233000-0800</FirstCreated></NewsManagement>
    <NewsComponent><NewsLines><HeadLine>Bridge opens</HeadLine></NewsLines><Language FormalName="en"/>
    <ContentItem><MediaType FormalName="Photo"/><DataContent>${"QUJD".repeat(20)}</DataContent></ContentItem>
    <ContentItem><MediaType FormalName="Text"/><DataContent>${BODY}</DataContent></ContentItem>
    </NewsComponent></NewsItem></NewsML>`;
  const id = "urn:newsml:wire.example:20190108:B7";
  expect(await read("item", newsml)).toEqual(only({ ...STORY, id, language: "en", source: "wire.example" }));
});

const g2 = (guid, kind, content, language = "en") => `<n:newsItem guid="${guid}" xml:lang="${language}"><n:itemMeta>
  <n:itemClass qcode="ninat:${kind}"/><n:provider qcode="nprov:WN"/>
  <n:versionCreated>2019-01-08T23:30:00-08:00</n:versionCreated></n:itemMeta>
  <n:contentMeta><n:headline role="hl:sub">At last</n:headline><n:headline>Bridge opens</n:headline></n:contentMeta>
  <n:contentSet>${content}</n:contentSet></n:newsItem>`;

test("NewsML-G2, with XHTML or escaped HTML, and without its pictures", async () => {
  const items = [
    g2("a", "text", `<n:inlineXML><html><head><title>x</title></head><body>${BODY}</body></html></n:inlineXML>`),
    g2("b", "picture", ""),
    g2("c", "text", `<n:inlineData><![CDATA[${BODY}]]></n:inlineData>`),
  ];
  expect(await read("item", `<n:newsMessage><n:itemSet>${items.join("")}</n:itemSet></n:newsMessage>`)).toEqual(
    only(...["a", "c"].map((id) => ({ ...STORY, id, language: "en", source: "WN" }))),
  );
});

test.each([
  ["en", "The minister said that the new bridge would open to cars and trains before the end of the year. "],
  ["it", "Il ministro ha detto che il nuovo ponte sarà aperto alle automobili e ai treni prima della fine dell'anno. "],
])("a wire that declares Italian is in %s if its text is", async (language, sentence) => {
  const { articles } = await read("item", g2("a", "text", `<n:inlineData>${sentence.repeat(2)}</n:inlineData>`, "it"));
  expect(articles[0].language).toBe(language);
});

test.each([
  [1, { versioncreated: "2019-01-08T10:00:00Z", headline: "Bridge opens", body_text: "Flat.", body_html: BODY }],
  [
    3,
    {
      versionCreated: "2019-01-08T10:00:00Z",
      headlines: [
        { role: "short", value: "Bridge" },
        { role: "main", value: "Bridge opens" },
      ],
      bodies: [{ contentType: "text/plain", value: STORY.text }],
    },
  ],
])("ninjs %i, alone or listed", async (_version, fields) => {
  const item = { uri: "urn:b7", ...fields };
  for (const json of [JSON.stringify(item), JSON.stringify({ total: 1, item: [item] }, null, 1)]) {
    expect(await read("item", json)).toEqual(only({ ...STORY, id: "urn:b7" }));
  }
});
