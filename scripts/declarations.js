// Writes the .d.ts files of the library: that of src/index.ts, and those that it leads to.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { at } from "./run.js";

const files = new Set(["index.ts"]);
for (const file of files) {
  const source = readFileSync(at("src", file), "utf8");
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName: file, reportDiagnostics: true });
  if (diagnostics.length > 0) throw new Error(`src/${file}: ${diagnostics[0].messageText}`);
  for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
    if (!fileName.startsWith(".")) throw new Error(`src/${file}: the library's types must not need ${fileName}`);
    files.add(join(dirname(file), fileName));
  }
  const target = at("dist", file.replace(/\.ts$/, ".d.ts"));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, outputText.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
}
