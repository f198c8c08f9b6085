import {
  checkLimits,
  checkRegularExpressions,
  dictionaryEntries,
  dictionaryName,
  FIRST_NAMES,
  GrammarError,
  isPartOfGraph,
  languageOfColumn,
  languages,
  libraryOf,
  listIn,
  OWN,
  type OwnFile,
  ownFiles,
  ownGraphs,
  parseForms,
  parseTable,
  type Row,
  shippedColumns,
  useOwnFiles,
} from "../grammar/index.ts";
import { CONCEPT_TABLES, conceptOf, typeOf } from "../occupation/index.ts";
import { type Database, QuestionError, storeOwnFiles, type Writer, writing } from "../store/index.ts";
import { runnerOf } from "./runner.ts";

const LARGEST_FILE = 64_000_000;
const NAME = "[^/\\\\\\p{Cc}]{1,100}";

function checkPath(path: string): void {
  const language = `(${languages().join("|")})`;
  const tables = `(vocabulary/[a-z][a-z-]*|${FIRST_NAMES}|${language}/abbreviations)`;
  const forms = [
    `(common|${language})(/workbench)?/${NAME}\\.graph`,
    `${language}/${NAME}\\.(grf|dic)`,
    `${tables}/${NAME}\\.tsv`,
  ];
  if (new RegExp(`^(${forms.join("|")})$`, "u").test(path)) return;
  throw new QuestionError(
    "BAD_GRAMMAR",
    `${JSON.stringify(path.slice(0, 200))} is no place for a file. They go in en/NAME.graph, common/NAME.graph, ` +
      `fr/NAME.grf, fr/NAME.dic, vocabulary/TABLE/NAME.tsv, ${FIRST_NAMES}/NAME.tsv or en/abbreviations/NAME.tsv.`,
  );
}

function checkTable({ path, text }: OwnFile): void {
  const table = path.slice(0, path.lastIndexOf("/"));
  const rows = parseTable({ file: OWN + path, text });
  const refuse = ({ file, line }: Pick<Row, "file" | "line">, problem: string): never => {
    throw new GrammarError({ file, line, column: 1 }, problem);
  };
  if (rows.length === 0)
    refuse({ file: OWN + path, line: 1 }, "a table has a header and at least one row, with tabs between cells");
  const columns = shippedColumns(table);
  const stray = columns.length > 0 && Object.keys(rows[0].cells).find((column) => !columns.includes(column));
  if (stray) refuse({ ...rows[0], line: 1 }, `${table} has no column "${stray}"; it has ${columns.join(", ")}`);
  for (const row of rows) {
    const { cells } = row;
    const first = columns[0];
    if (first && !cells[first]) refuse(row, `the row needs its "${first}"`);
    if (cells.id && !/^[A-Za-z0-9][\w-]{0,119}$/.test(cells.id))
      refuse(row, "an id is made of unaccented letters, digits and hyphens");
    for (const feature of listIn(cells.implies ?? cells.features))
      if (CONCEPT_TABLES.includes(typeOf(feature)) ? !conceptOf(feature) : !feature.includes(":"))
        refuse(row, `${feature} is no row of the vocabulary`);
    for (const [column, cell] of Object.entries(cells))
      if (
        languageOfColumn(column) &&
        cell !== "" &&
        cell.split("|").some((synonym) => !parseForms(synonym).some((form) => form.text.trim()))
      )
        refuse(row, `the cell "${column}" has an empty form`);
  }
}

/** Throws unless the user's files, as this process now has them, are fit to run. */
export function checkOwnFiles(changed: OwnFile[]): void {
  for (const file of ownFiles()) if (file.path.endsWith(".tsv")) checkTable(file);
  for (const { path } of changed) if (path.endsWith(".dic")) dictionaryEntries(dictionaryName(path), path.slice(0, 2));
  for (const language of languages()) {
    const own = ownGraphs(language);
    if (own.length === 0) continue;
    const library = libraryOf(language);
    for (const graph of own) checkLimits(graph, library, language);
    runnerOf(
      own.map(({ name }) => name),
      library,
      language,
    );
  }
}

/** For this process alone: the files are added to those in use, or replace them. */
export function addOwnFiles(files: OwnFile[]): void {
  for (const { path } of files) checkPath(path);
  useOwnFiles([...ownFiles().filter((own) => !files.some(({ path }) => path === own.path)), ...files]);
}

/** How graphs call what a file defines. */
export function namesIn(path: string): string[] {
  const [folder, table] = path.split("/");
  if (path.endsWith(".dic")) return [`@${dictionaryName(path)}`];
  if (path.endsWith(".tsv")) return folder === "vocabulary" ? [`@${table}`] : [];
  const graphs = ownGraphs(folder === "common" ? languages()[0] : folder);
  return graphs.flatMap(({ name, at }) => (at.file === OWN + path && !isPartOfGraph(name) ? name : []));
}

/** Stores and removes files, unless that would leave the grammars with a mistake. */
export async function applyOwnFiles(writer: Writer, saved: OwnFile[], removed: string[]): Promise<void> {
  const before = ownFiles();
  const files = [
    ...new Map(
      saved.map(({ path, text }) => [path, { path, text: text.replace(/^\ufeff/, "").toWellFormed() }]),
    ).values(),
  ];
  for (const { path, text } of files) {
    checkPath(path);
    if (text.length > LARGEST_FILE || text.includes("\0"))
      throw new QuestionError(
        "BAD_GRAMMAR",
        `${path} must be text, of at most ${LARGEST_FILE.toLocaleString("en")} characters.`,
      );
  }
  const gone = [...removed, ...files.map(({ path }) => path)];
  try {
    useOwnFiles([...before.filter(({ path }) => !gone.includes(path)), ...files]);
    checkOwnFiles(files);
    for (const language of languages()) for (const graph of ownGraphs(language)) checkRegularExpressions(graph);
    await storeOwnFiles(writer, files, removed);
  } catch (error) {
    useOwnFiles(before);
    throw error;
  }
}

/** All or none. Every process that uses the base then reads with them. */
export function changeOwnFiles(database: Database, saved: OwnFile[], removed: string[] = []): Promise<void> {
  return writing(database, (writer) => {
    const missing = removed.find((path) => !ownFiles().some((file) => file.path === path));
    if (missing !== undefined)
      throw new QuestionError("BAD_GRAMMAR", `The base has no file ${JSON.stringify(missing.slice(0, 200))}.`);
    return applyOwnFiles(writer, saved, removed);
  });
}

/** A note for each graph of these files that bears a shipped name, in case that is by accident. */
export function extensionNotes(files: OwnFile[]): string[] {
  const notes = languages().flatMap((language) =>
    ownGraphs(language).flatMap(({ name, at }) => {
      const first = libraryOf(language).get(name)?.at;
      if (!first || first.file === at.file || !files.some(({ path }) => OWN + path === at.file)) return [];
      return `${name} adds its paths to the graph of that name at ${first.file}:${first.line}.`;
    }),
  );
  return [...new Set(notes)];
}
