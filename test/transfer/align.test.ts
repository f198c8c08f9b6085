import { expect, test } from "vitest";
import { scratchFile } from "../support/folders.ts";
import { runCursus } from "../support/processes.ts";

const rowsOf = (stdout) =>
  stdout
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split("\t"));

const ENGLISH =
  "# Terms\nabsolute voltage level\nadvance on professional expenses\nnuclear reactor\nflux capacitor\n=cost\n";
const FRENCH =
  "avance sur frais professionnels\r\nniveau absolu de tension\r\ntension de niveau absolu\r\nprix du blé\r\n";

test("two lists are paired, and what is left over gets proposals", async () => {
  const files = [scratchFile("en.txt", ENGLISH), scratchFile("fr.txt", Buffer.from(FRENCH, "latin1"))];
  const { status, stdout } = await runCursus(["align", ...files]);
  expect(status).toBe(0);
  expect(rowsOf(stdout).map(([kind, , term, found, unknown]) => [kind, term, found.split(" | ")[0], unknown])).toEqual([
    ["paired", "absolute voltage level", "niveau absolu de tension", ""],
    ["paired", "advance on professional expenses", "avance sur frais professionnels", ""],
    ["proposed", "nuclear reactor", "réacteur nucléaire", ""],
    ["untranslated", "flux capacitor", "", "flux capacitor"],
    ["untranslated", "'=cost", "", ""],
    ["proposed", "tension de niveau absolu", "voltage of the absolute level", ""],
    ["proposed", "prix du blé", "wheat price", ""],
  ]);
});

test("a user's lemmas and patterns add to the shipped ones", async () => {
  const files = [scratchFile("en.txt", "flux capacitor\n"), scratchFile("fr.txt", "condensateur pour flux\n")];
  const dictionary = scratchFile("d.tsv", "kind\ten\tfr\nthing\tcapacitor\tcondensateur\nsubject\tflux\tflux\n");
  const patterns = scratchFile("p.tsv", "en\tfr\nN1 N2*\tN2* pour N1\n");
  const without = await runCursus(["align", ...files, "--dictionary", dictionary]);
  expect(rowsOf(without.stdout)[0][0]).toBe("proposed");
  const { stdout } = await runCursus(["align", ...files, "--dictionary", dictionary, "--patterns", patterns, "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    status: "PAIRED",
    targets: [{ text: "condensateur pour flux", alignment: { rule: "N1 N2 → N2 pour N1" } }],
  });
});

test("the paths of two graphs are paired, and those with no counterpart are reported", async () => {
  const files = [
    scratchFile("en.graph", "Engine = Kind? engine ;\nKind = electric | thermal ;\n"),
    scratchFile("fr.graph", "Moteur = moteur (électrique | hydraulique)? ;\n"),
  ];
  const { stdout } = await runCursus(["align", ...files]);
  expect(rowsOf(stdout).map(([kind, , term, found]) => [kind, term, found])).toEqual([
    ["paired", "engine", "moteur"],
    ["paired", "electric engine", "moteur électrique"],
    ["proposed", "thermal engine", "moteur thermique"],
    ["proposed", "moteur hydraulique", "hydraulic engine"],
  ]);
});

test("with no files, it lists the shipped titles that the other language has no words of its own for", async () => {
  const { stdout } = await runCursus(["align"]);
  expect(stdout).toContain("managing director\tdirecteur général\n");
  expect(stdout).not.toContain("mayor\t");
});

test("a mistake in a user's table gives its line", async () => {
  const terms = scratchFile("terms.txt", "price\n");
  const patterns = scratchFile("p.tsv", "en\tfr\nN1 N2*\tN2* de N3\n");
  expect(await runCursus(["align", terms, terms, "--patterns", patterns])).toEqual({
    status: 1,
    stdout: "",
    stderr: `error: ${patterns}:2:1: both sides of a pattern must have the same numbered parts\n`,
  });
});
