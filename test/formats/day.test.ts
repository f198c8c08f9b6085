import { expect, test } from "vitest";
import { parseDay } from "../../src/formats/index.ts";

test.each([
  "2020-02-29",
  " 2020/2/29 ",
  "2020-02-29T23:30:00-08:00",
  "2020-02-29T00:10:00.123+1300",
  "2020-02-29T23:59Z",
  "2020-02-29 9:05:00 UTC",
  "20200229",
  "20200229T233000-0500",
  "29-2-2020",
  "2/29/20 11:30 PM",
  "29-FEB-2020 15:01:01.79",
  "samedi 29 février 2020 à 23h30",
  "Publié le 29/02/2020 à 9h",
  "Saturday 29 February 2020, 11 p.m.",
  "3pm, 29 Feb 2020",
  "sam. 29 févr. 2020",
  "February 29th, 2020",
  "Saturday, the 29th of February 2020",
  "Sat, 29 Feb 2020 23:30:00 -0800",
  "Sat Feb 29 23:30:00 +0000 2020",
  "43890",
  "43890,99",
  "1582977600",
  "1582977600000",
])("%s is the day that its publisher wrote", (text) => {
  expect(parseDay(text)).toBe("2020-02-29");
});

test.each(["2019-02-29", "1900-02-29", "2019-04-31", "2019-13-01", "2019-01-00", "0000-01-01"])(
  "%s does not exist",
  (text) => {
    expect(() => parseDay(text)).toThrow(`the date "${text}" does not exist`);
  },
);

test.each([
  ["13-MAR-87", "1987-03-13"],
  ["mar. 14 mars 2006", "2006-03-14"],
  ["1er août 1995", "1995-08-01"],
  ["3 juil. 2001", "2001-07-03"],
  ["4/4/2019", "2019-04-04"],
])("%s is %s", (text, day) => {
  expect(parseDay(text)).toBe(day);
});

test.each([
  "2019",
  "2019-03",
  "mars 2019",
  "yesterday",
  "2019-03-011",
  "2019-03-01T25:00",
  "3 jui 2001",
  "1-2 May 2019",
])("%s is refused rather than guessed", (text) => {
  expect(() => parseDay(text)).toThrow("is not a day such as");
});

test("day and month in figures need an order", () => {
  expect(() => parseDay("8-1-2019")).toThrow(/may be 2019-01-08 or 2019-08-01.*--date-order/);
  expect([parseDay("8-1-2019", "day-first"), parseDay("8-1-2019", "month-first")]).toEqual([
    "2019-01-08",
    "2019-08-01",
  ]);
  expect(() => parseDay("13-1-2019", "month-first")).toThrow("does not exist when read month-first");
});
