import { expect, test } from "vitest";
import { statedDate } from "../../src/text/index.ts";

const MONDAY = "2012-06-11";

test.each([
  [{ year: 2003 }, false, "2003"],
  [{ year: 2015, month: 11 }, false, "2015-11"],
  [{ year: 2015, month: 2, day: 30 }, false, null],
  [{ month: 11 }, false, "2011-11"],
  [{ month: 11 }, true, "2012-11"],
  [{ month: 3, day: 2 }, true, "2013-03-02"],
  [{ weekday: 5 }, false, "2012-06-08"],
  [{ weekday: 5 }, true, "2012-06-15"],
  [{ weekday: 1 }, false, MONDAY],
  [{ days: -1 }, false, "2012-06-10"],
  [{ months: -1 }, false, "2012-05"],
  [{ years: -1 }, false, "2011"],
])("%j, looking ahead: %s", (parts, future, expected) => {
  expect(statedDate(parts, MONDAY, future)).toBe(expected);
});

test("an undated article states only what has a year", () => {
  expect([statedDate({ weekday: 5 }, undefined, false), statedDate({ year: 2003 }, undefined, false)]).toEqual([
    null,
    "2003",
  ]);
});
