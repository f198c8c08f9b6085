import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A folder imports from those before it. `web` imports from none: it speaks only GraphQL. */
const ORDER =
  "text lexicon grammar occupation transfer extract identity formats store pipeline workbench api library cli".split(
    " ",
  );

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\/.*\.tsx?$/.test(file) && !file.includes("/generated/"));
const folderOf = (file) => file.split("/")[0];
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, "utf8").matchAll(/\b(?:from |import |import\()"(\.[^"]+)"/g)]
    .map(([, path]) => ({ file, target: posix.join(posix.dirname(file), path) }))
    .filter(({ target }) => folderOf(target) !== folderOf(file)),
);

test("every folder has its place, which docs/architecture.md gives", () => {
  expect([...new Set(files.map(folderOf))].sort()).toEqual([...ORDER, "web"].sort());
  const [, table] = readFileSync("docs/architecture.md", "utf8").split("## Folders");
  const documented = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, names]) => names.match(/\w+/g));
  expect(documented.filter((name) => ORDER.includes(name))).toEqual(ORDER.filter((name) => documented.includes(name)));
});

test("a folder imports only from those before it", () => {
  expect(imports.length).toBeGreaterThan(100);
  const isAllowed = ({ file, target }) =>
    ORDER.slice(0, Math.max(ORDER.indexOf(folderOf(file)), 0)).includes(folderOf(target));
  expect(imports.filter((one) => !isAllowed(one))).toEqual([]);
});

test("it imports through an index, but for what must load without the database", () => {
  const direct = ["api/options.ts", "store/workbench/word-index.ts", "store/write/findings.ts"];
  expect(imports.filter(({ target }) => !target.endsWith("/index.ts") && !direct.includes(target))).toEqual([]);
});
