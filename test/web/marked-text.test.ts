import fc from "fast-check";
import { expect, test } from "vitest";
import { paragraphsOf, piecesOf } from "../../src/web/parts/marked-text.ts";

test("a mention inside another keeps its own words", () => {
  const [outer, inner] = [{ span: { start: 10, end: 36 } }, { span: { start: 18, end: 27 } }];
  expect(piecesOf("aide to Mara Velt Jo Orlen spoke", 10, [outer, inner])).toEqual([
    { start: 10, text: "aide to ", mark: outer },
    { start: 18, text: "Mara Velt", mark: inner },
    { start: 27, text: " Jo Orlen", mark: outer },
    { start: 36, text: " spoke", mark: undefined },
  ]);
});

test("however marks overlap or overrun, the pieces are the text", () => {
  const mark = fc.tuple(fc.nat(30), fc.nat(30)).map(([start, length]) => ({ span: { start, end: start + length } }));
  const whole = fc.property(fc.string(), fc.nat(10), fc.array(mark), (text, offset, marks) => {
    expect(
      piecesOf(text, offset, marks)
        .map((piece) => piece.text)
        .join(""),
    ).toBe(text);
  });
  fc.assert(whole, { seed: 1998 });
});

test("a line break starts a paragraph, unless the text is hard-wrapped", () => {
  const starts = (text: string) => paragraphsOf(text).map(({ start }) => start);
  expect(starts("Shares rose\nsharply.\n    Then they\r\nfell.\n\nEnd")).toEqual([0, 25, 43]);
  expect(starts(`${"long ".repeat(30)}\nshort\nlast`)).toEqual([0, 151, 157]);
});
