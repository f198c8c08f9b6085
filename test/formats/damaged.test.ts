import fc from "fast-check";
import { expect, test } from "vitest";
import { readAll } from "./reading.ts";

const SAMPLES = [
  '{"text": "One.", "date": "8/1/2019"}\n{"text": "Two.", "lang": "fra"}\n',
  '[\n{"uri": "a", "headlines": [{"value": "One"}], "bodies": [{"value": "<p>Two</p>"}]},\n{"items": [{"body": ["a"]}]}]',
  'date;text\n13-MAR-1987;"One; ""two""\nthree"\n43473;Four\n',
  "---\ntitle: One\n---\n# Two\n*Three*",
  "<rss><channel><item><title>One</title><guid>1</guid><description>&lt;p&gt;Two&lt;/p&gt;</description></item></channel></rss>",
  '<nitf><date.issue norm="20190108"/><body><hl1>One</hl1><body.content><p>Two</p></body.content></body></nitf>',
  '<newsItem xml:lang="en"><headline>One</headline><inlineData>Two</inlineData></newsItem>',
  '<html><script type="application/ld+json">{"@type": "Article", "publisher": null}</script><h1>One</h1><p>Two.</p></html>',
  '<html><td><span class="DocPublicationName">One</span><span class="titreArticle">Two</span><p>Three</p></td></html>',
  "1 of 1 DOCUMENTS\n\nOne\n\n14 mars 2006\n\nTwo\n\nLENGTH: 1\n\nThree\n\nLANGUAGE: FRENCH\n",
  "One\n5 words\n14 March 2006\nTwo\nEnglish\n(c)\nThree\nDocument PHARE00020060314e23e00001\n",
];

test("a damaged file gives articles or causes, never a reader's own fault", async () => {
  const edit = fc.record({
    at: fc.nat(),
    cut: fc.nat(12),
    put: fc.string({ unit: fc.constantFrom(...'<>/"{}[],:;\n&0a\\'), maxLength: 3 }),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...SAMPLES),
    fc.array(edit, { maxLength: 4 }),
    async (sample, edits) => {
      const text = edits.reduce((whole, { at, cut, put }) => {
        const start = at % (whole.length + 1);
        return whole.slice(0, start) + put + whole.slice(start + cut);
      }, sample);
      const { articles, problems, notices } = await readAll([
        { file: "news", open: async () => ({ bytes: [Buffer.from(text)] }) },
      ]);
      expect(articles.length + problems.length + notices.length).toBeGreaterThan(0);
      expect(problems.filter((cause) => /cannot be read|Cannot read|is not (a function|iterable)/.test(cause))).toEqual(
        [],
      );
    },
  );
  await fc.assert(property, { seed: 1998, numRuns: 1500 });
});
