// What users may rely on besides the schema, as lines of text. A later version may add lines, and must keep them all.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import ts from "typescript";
import { createProgram } from "../../src/cli/index.ts";
import { languages, libraryOf, shippedColumns } from "../../src/grammar/index.ts";
import { checksumOf, shippedMigrations } from "../../src/store/connection/migrate.ts";

function commandLines(command: Command, above = ""): string[] {
  const name = `${above}${command.name()}`;
  const positions = command.registeredArguments.flatMap(({ variadic, argChoices = [] }, at) =>
    ["", ...(variadic ? ["..."] : []), ...argChoices.map((choice) => `=${choice}`)].map(
      (detail) => `#${at + 1}${detail}`,
    ),
  );
  const flags = command.options.flatMap(({ long, short, required, envVar, argChoices = [] }) => [
    required ? `${long} VALUE` : long,
    ...(short ? [`${long} as ${short}`] : []),
    ...(envVar ? [`${long} as $${envVar}`] : []),
    ...argChoices.map((choice) => `${long}=${choice}`),
  ]);
  // One line for all that is required, so that nothing can become so.
  const needs = [
    ...command.registeredArguments.flatMap(({ required }, at) => (required ? `#${at + 1}` : [])),
    ...command.options.flatMap(({ mandatory, long }) => (mandatory ? long : [])),
  ];
  return [
    ...[`needs ${needs.join(" ") || "nothing"}`, ...positions, ...flags].map((detail) => `command ${name}: ${detail}`),
    ...command.commands.flatMap((inner) => commandLines(inner, `${name} `)),
  ];
}

function variableLines(): string[] {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) =>
    /(?<!generated.*)\.ts$/.test(file),
  );
  const sources = files.map((file) => readFileSync(join("src", file), "utf8")).join("\n");
  return [...sources.matchAll(/\b(?:CURSUS_[A-Z_]+|DATABASE_\w*URL)\b/g)].map(([name]) => `variable ${name}`);
}

/** The names that a file exports, with the members of those that are interfaces. */
function exportsOf(file: string): string[] {
  const { statements } = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const membersOf = (name: string): string[] => {
    const found = statements.filter(ts.isInterfaceDeclaration).find((one) => one.name.text === name);
    const bases = found?.heritageClauses?.[0].types.map((base) => base.getText()) ?? [];
    return [
      ...bases.flatMap(membersOf),
      ...(found?.members.map((member) => member.getText().replace(/\s+/g, " ")) ?? []),
    ];
  };
  return statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      const all = exportsOf(join(dirname(file), statement.moduleSpecifier.text));
      const names = statement.exportClause?.elements.map(({ name }) => name.text);
      return all.filter((line) => names?.includes(line.split(" ")[0]) ?? true);
    }
    const name = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) && statement.name?.text;
    return name ? [name, ...membersOf(name).map((member) => `${name} { ${member} }`)] : [];
  });
}

/** A base whose own grammars call a graph that has gone would answer nothing. */
function grammarLines(): string[] {
  const tables = readdirSync("grammars/vocabulary").map((name) => `vocabulary/${name.replace(/\.tsv$/, "")}`);
  return [
    ...languages().flatMap((language) => [...libraryOf(language).keys()].map((name) => `graph ${language} ${name}`)),
    ...tables.flatMap((table) => shippedColumns(table).map((column) => `table ${table} ${column}`)),
  ];
}

export function surface(): string[] {
  const lines = [
    ...commandLines(createProgram()),
    ...variableLines(),
    ...grammarLines(),
    ...Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports).map((path) => `entry ${path}`),
    ...exportsOf("src/index.ts").map((line) => `export ${line}`),
    ...shippedMigrations().map((migration) => `migration ${migration.name} ${checksumOf(migration)}`),
  ];
  return [...new Set(lines)].sort();
}
