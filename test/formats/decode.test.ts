import { Readable } from "node:stream";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../src/formats/decode.ts";

async function decodeInPieces(bytes, size) {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += size) pieces.push(bytes.subarray(at, at + size));
  let text = "";
  for await (const piece of decode(Readable.from(pieces), { onNotice() {} })) text += piece;
  return text;
}

test("the text does not depend on where the stream is cut", async () => {
  const texts = fc.string({ unit: fc.constantFrom("a", " ", "é", "€", "😀", "\n", "\r", "\r\n"), size: "medium" });
  const encodings = fc.constantFrom("utf-8", "utf-16le", "utf-16be");
  const property = fc.asyncProperty(texts, encodings, fc.integer({ min: 1, max: 9 }), async (text, encoding, size) => {
    const bytes = iconv.encode(text, encoding, { addBOM: true });
    expect(await decodeInPieces(bytes, size)).toBe(text.replace(/\r\n?/g, "\n"));
  });
  await fc.assert(property, { seed: 1998 });
});

test.each([70_000, 70_001, 70_002, 70_003])("a long line cut every %i bytes keeps its characters", async (size) => {
  const text = "😀".repeat(60_000);
  expect((await decodeInPieces(Buffer.from(text), size)) === text).toBe(true);
});

const FRENCH = "L'été dernier, Hélène a été réélue à Évreux ; ça la gêne.";

test.each([
  ["windows-1252", FRENCH],
  ["windows-1252", "Žarko Šaban’s “½ price” offer: £5 ± 2, ¿no? Þórður and Ångström paid 3 € at 20 °C."],
  ["windows-1252", "«ÉTÉ», l’œuvre créée… voilà"],
  ["macintosh", FRENCH],
  ["cp850", FRENCH],
  ["gbk", "We’re told that the mayor’s “plan” won’t do."],
  ["shift_jis", "We’re told that the mayor’s “plan” won’t do."],
])("undeclared %s is recognised", async (encoding, text) => {
  expect(await decodeInPieces(iconv.encode(text, encoding), 1000)).toBe(text);
});

test("a letter pasted from Windows into UTF-8 is kept", async () => {
  const bytes = Buffer.concat([Buffer.from("Hélène et Zo"), Buffer.of(0xeb), Buffer.from(" à Paris")]);
  expect(await decodeInPieces(bytes, 1000)).toBe("Hélène et Zoë à Paris");
});
