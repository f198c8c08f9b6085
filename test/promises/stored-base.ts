// How a release's base is made, packed and questioned. scripts/freeze.ts and the tests share it.
import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";

export const RELEASES = "test/promises/releases";
export const TOKEN = "a-token-for-the-stored-base";

/** Only what the base stores: labels are written by the grammars of the day. Extend it, but never change it. */
export const FACTS = `{
  base { articleCount mentionCount tenureCount people(first: 100) {
    id name gender outsideIds { scheme value }
    occupationHistory { occupation { id features } status statedStart runsFrom runsUntil }
  } }
  decisions { edges { node { id kind author note undoneAt } } }
  ownFiles { path text }
  rejected: proposals(status: REJECTED) { nodes { text } }
  whoIs(name: "Renk") { id name }
  articleByExternalId(externalId: "port") { id date source title text mentions { span { start end } person { id } } }
  inEnglish: holdersOf(role: "French prime minister") { edges { node { person { id } } } }
  inFrench: holdersOf(role: "premier ministre français") { edges { node { person { id } } } }
  ownRole: holdersOf(role: "harbourmaster") { edges { node { person { id } } } }
  mentions(about: "Alain Juppé") { edges { node { text article { externalId } } } }
  locate(language: EN, pattern: "Closure") { totalCount }
}`;

export async function cursus(env, ...args): Promise<string> {
  const options = { env: { PATH: process.env.PATH, ...env } };
  return (await promisify(execFile)(process.execPath, ["dist/cli/main.js", ...args], options)).stdout;
}

export async function ask(url, query) {
  const headers = { "content-type": "application/json", authorization: `Bearer ${TOKEN}` };
  const response = await fetch(`${url}/graphql`, { method: "POST", headers, body: JSON.stringify({ query }) });
  const { data, errors } = await response.json();
  if (errors) throw new Error(`${errors[0].message}\n${query}`);
  return data;
}

function pathsIn(value, above): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, `${above}[]`));
  if (typeof value !== "object" || value === null) return [above];
  // Keys with a colon are features: data, not fields.
  return [
    above,
    ...Object.entries(value).flatMap(([key, inner]) => (key.includes(":") ? [] : pathsIn(inner, `${above}.${key}`))),
  ];
}

/** The fields of what the commands print as JSON, and of the exports. */
export async function outputFields(url, env, articles): Promise<string[]> {
  const lines = (text) =>
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  const outputs = { annotate: lines(await cursus({}, "annotate", articles)) };
  for (const args of [
    ["who", "Juppé"],
    ["holders", "prime minister"],
    ["mentions", "Juppé"],
    ["status"],
    ["translate", "mayor", "--to=fr"],
  ]) {
    outputs[`${args[0]} --json`] = JSON.parse(await cursus(env, ...args, "--json"));
  }
  for (const args of [
    ["locate", "minister", "--language=en"],
    ["proposals", "--status=rejected"],
    ["grammar", "explain", "Mayor Mara Velt spoke."],
    ["terms", articles],
    ["queue"],
  ]) {
    const text = await cursus(env, ...args, "--json");
    outputs[`${args[0]} --json`] = args[0] === "queue" ? JSON.parse(text) : lines(text);
  }
  for (const table of ["articles", "people", "tenures", "mentions"]) {
    outputs[`export ${table}`] = lines(await (await fetch(`${url}/export/${table}.jsonl`)).text());
  }
  return [...new Set(Object.entries(outputs).flatMap(([name, value]) => pathsIn(value, `${name}: `)))].sort();
}

export function pack(dataDir): Buffer {
  const tar = execFileSync("tar", ["-c", "-f", "-", "-C", dataDir, "postgres"], { maxBuffer: 1 << 30 });
  // Postgres's three databases are nearly alike, which only a long window sees.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(tar, { params });
}

export function unpack(file, dataDir): void {
  execFileSync("tar", ["-x", "-o", "-f", "-", "-C", dataDir], { input: brotliDecompressSync(readFileSync(file)) });
}
