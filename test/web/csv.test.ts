import { expect, test } from "vitest";
import { csvCell } from "../../src/web/parts/csv.ts";

test.each([
  ["Mara Velt", "Mara Velt"],
  [-1, "-1"],
  [null, ""],
  ['She said "no", twice', '"She said ""no"", twice"'],
  [" =1+1", "' =1+1"],
  ["＝1+1", "'＝1+1"],
  ["mayor;=1+1", '"mayor;=1+1"'],
])("the cell %j is written %s", (value, cell) => {
  expect(csvCell(value)).toBe(cell);
});
