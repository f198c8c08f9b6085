/** Records what this version promises, in a folder that every later version is tested against. */
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ask, cursus, FACTS, outputFields, pack, RELEASES, TOKEN } from "../test/promises/stored-base.ts";
import { surface } from "../test/promises/surface.ts";
import { grf } from "../test/workbench/unitex-files.ts";

const OWN_FILES = {
  "vocabulary/role/beat.tsv": "id\tsector\ten\tfr\nharbourmaster\tadministration\tharbourmaster\tcapitaine de port\n",
  "names/first-names/beat.tsv": "name\tgender\nZenille\tf\n",
  "en/beat.graph": 'Honorific = "Ustad" {gender:masculine} ;\nClosure = shut the port ;\n',
  "fr/quais.grf": grf([2], ["quai <NB>", 1]),
  "fr/port.dic": "lamaneur,.N+Hum:ms\n",
};
const OWN_ARTICLES = Object.entries({
  port: "Ivo Renk, the harbourmaster, shut the port on Monday. Ustad Orvik and Zenille Marro protested.",
  wed: "Mayor Mara Velt opened the bridge. Celia Brandts, a stargazer, saw it.",
  renamed: "Mayor Mara Dunholt closed the bridge.",
  withdrawn: "Senator Tomas Grenlow resigned.",
}).map(([id, text], at) =>
  JSON.stringify({ id, date: `2020-01-0${at + 1}`, language: "en", source: "The Bugle", text }),
);

async function edit(url: string): Promise<void> {
  const idOf = async (name: string): Promise<string> =>
    (await ask(url, `{ whoIs(name: "${name}") { id } }`)).whoIs[0].id;
  const decide = async (call: string): Promise<string> =>
    (await ask(url, `mutation { made: ${call} { decision { id } } }`)).made.decision.id;
  const { articleByExternalId } = await ask(url, '{ articleByExternalId(externalId: "withdrawn") { id } }');
  await decide(`removeArticle(articleId: ${articleByExternalId.id})`);
  await decide(`mergePeople(personId: ${await idOf("Dunholt")}, intoPersonId: ${await idOf("Velt")}, author: "desk")`);
  await decide(`attachOutsideId(personId: ${await idOf("Renk")}, scheme: "desk", value: "42")`);
  await decide(`renamePerson(personId: ${await idOf("Renk")}, name: "Ivo A. Renk", note: "As he signs")`);
  await decide(`undoDecision(decisionId: ${await decide(`suppressPerson(personId: ${await idOf("Marro")})`)})`);
  await ask(url, "mutation { propose(language: EN) { pendingCount } }");
  const { proposals } = await ask(url, "{ proposals { nodes { id } } }");
  await ask(url, `mutation { rejectProposal(proposalId: ${proposals.nodes[0].id}) { id } }`);
}

function write(path: string, content: string | Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

const target = join(RELEASES, JSON.parse(readFileSync("package.json", "utf8")).version);
if (existsSync(target) && !process.argv.includes("--again")) {
  console.error(`${target} exists. Raise the version; or, if that one was never released, add \`-- --again\`.`);
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), "cursus-freeze-"));
try {
  const [dataDir, own, draft] = ["base", "own", "release"].map((name) => join(scratch, name));
  const env = { CURSUS_DATA_DIR: dataDir };
  const articles = join(draft, "articles.jsonl");
  write(articles, `${[...readFileSync("seeds/demo.jsonl", "utf8").split("\n", 24), ...OWN_ARTICLES].join("\n")}\n`);
  for (const [path, text] of Object.entries(OWN_FILES)) write(join(own, path), text);
  await cursus(env, "grammar", "add", own);
  await cursus(env, "ingest", articles);

  const { startServer } = await import("../dist/index.js");
  const { url, close } = await startServer({ database: { dataDir }, port: 0, writeToken: TOKEN, logLevel: "warn" });
  try {
    await edit(url);
    write(join(draft, "facts.json"), `${JSON.stringify(await ask(url, FACTS))}\n`);
    write(join(draft, "outputs.txt"), `${(await outputFields(url, env, articles)).join("\n")}\n`);
    await cursus(env, "backup", join(draft, "backup.gz"));
  } finally {
    await close();
  }
  write(join(draft, "base.tar.br"), pack(dataDir));
  write(join(draft, "surface.txt"), `${surface().join("\n")}\n`);
  cpSync("schema.graphql", join(draft, "schema.graphql"));
  rmSync(target, { recursive: true, force: true });
  cpSync(draft, target, { recursive: true });
  console.error(`Wrote ${target}.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
