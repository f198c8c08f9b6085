// Installs the locked packages unless they are all there. It runs before any of them exists, so it imports none.
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { at, run } from "./run.js";

function readJson(path) {
  return JSON.parse(readFileSync(at(path), "utf8"));
}

function checkNode() {
  const least = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) >= 0) return;
  console.error(`Cursus needs Node ${least} or later; this is ${process.versions.node}.`);
  process.exit(1);
}

function isInstalled() {
  // A linked node_modules belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(at("node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) return true;
  // npm writes this record last, so an interrupted install has none.
  if (!existsSync(at("node_modules/.package-lock.json"))) return false;
  const installed = readJson("node_modules/.package-lock.json").packages;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, locked]) =>
      path === "" || installed[path]?.version === locked.version || (locked.optional && !installed[path]),
  );
}

checkNode();
if (!isInstalled()) {
  console.error("Installing packages…");
  run("npm", ["ci", "--include=dev", "--include=optional", "--ignore-scripts", "--no-audit", "--no-fund"], {
    shell: process.platform === "win32",
  });
}
