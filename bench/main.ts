/** `npm run bench -- FILE...` makes the figures of docs/performance.md, a section after another. */
import { fork } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Option, program } from "commander";
import type { Figure, Setup } from "./figure.ts";

const SECTIONS = ["extraction", "ingest", "growth", "hostile", "queries", "postgraphile", "load", "ingest-gigabyte"];

interface Flags {
  only: string[];
  scale: string;
  keep?: string;
}

function lineOf({ name, value, unit, target }: Figure): string {
  const figure = `${name}: ${Number(value.toPrecision(3))} ${unit}`;
  if (!target) return `       ${figure}`;
  const [isMet, bound] =
    "atLeast" in target
      ? [value >= target.atLeast, `at least ${Number(target.atLeast.toPrecision(3))}`]
      : [value <= target.atMost, `at most ${Number(target.atMost.toPrecision(3))}`];
  return `${isMet ? "met  " : "SHORT"}  ${figure} (${bound})`;
}

/** In a process of its own, so that no section pays for another's heap. Returns whether it ran to its end. */
async function runSection(section: string, setup: Setup): Promise<boolean> {
  console.log(`\n${section}`);
  const child = fork(new URL("section.ts", import.meta.url), [section, JSON.stringify(setup)]);
  child.on("message", (figures: Figure[]) => console.log(figures.map(lineOf).join("\n")));
  const [code] = await once(child, "close");
  return code === 0;
}

async function run(files: string[], { only, scale, keep }: Flags): Promise<void> {
  const missing = files.find((file) => !existsSync(file));
  if (missing) program.error(`There is no file ${missing}.`);
  if (!(Number(scale) > 0)) program.error("--scale takes a number above 0.");
  const scratch = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), "cursus-bench-"));
  // As root, the embedded server runs as another user, who must be able to reach its folder.
  if (keep) mkdirSync(scratch, { recursive: true });
  else chmodSync(scratch, 0o755);
  const setup = { files: files.map((file) => resolve(file)), scale: Number(scale), scratch };
  try {
    for (const section of only) if (!(await runSection(section, setup))) process.exitCode = 1;
  } finally {
    if (!keep) rmSync(scratch, { recursive: true, force: true });
  }
}

await program
  .name("npm run bench --")
  .argument("<file...>", "real news, English and French, in any format that `cursus ingest` reads")
  .addOption(new Option("--only <section...>", "some sections").choices(SECTIONS).default(SECTIONS, "all"))
  .option("--scale <factor>", "multiplies the generated bases and the length of loads", "1")
  .option("--keep <folder>", "keeps the generated bases there, and uses those that it finds")
  .action(run)
  .parseAsync();
