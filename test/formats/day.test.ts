import { expect, test } from "vitest";
import { parseDay } from "../../src/formats/index.ts";

test.each([
  "2020-02-29",
  " 2020/2/29 ",
  "2020-02-29T23:30:00-08:00",
  "2020-02-29T00:10:00.123+1300",
  "2020-02-29T23:59Z",
  "2020-02-29 9:05:00 UTC",
])("%s is the day that its publisher wrote", (text) => {
  expect(parseDay(text)).toBe("2020-02-29");
});

test.each(["2019-02-29", "1900-02-29", "2019-04-31", "2019-13-01", "2019-01-00", "0000-01-01"])(
  "%s does not exist",
  (text) => {
    expect(() => parseDay(text)).toThrow(`the date "${text}" does not exist`);
  },
);

test.each(["01/02/2019", "2019", "2019-03", "yesterday", "2019-03-011", "2019-03-01T25:00"])(
  "%s is refused rather than guessed",
  (text) => {
    expect(() => parseDay(text)).toThrow("is not of the form YYYY-MM-DD");
  },
);
