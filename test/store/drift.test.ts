import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { expect, test } from "vitest";
import { connect } from "../../src/store/connection/connect.ts";
import { emptyDatabaseUrl, freshDatabase } from "../support/index.ts";

/** The SQL that Prisma Migrate would write for the schema, from the build of its engine that needs no download. */
async function sqlOf(schema) {
  const path = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const { instance } = await WebAssembly.instantiate(readFileSync(path.replace(/js$/, "wasm")), {
    "./schema_engine_bg.js": bindings,
  });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();

  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg({ connectionString: await emptyDatabaseUrl() }));
  const engine = await bindings.SchemaEngine.new({ datamodels: [["schema.prisma", schema]] }, () => {}, adapter);
  const { stdout } = await engine.diff({
    from: { tag: "empty" },
    to: { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content: schema }] },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  return stdout;
}

// What Prisma cannot say is left out: triggers, checks, storage settings, and NOT NULL on a list.
const CATALOGUE = `
  SELECT concat_ws(' ', table_name || '.' || column_name, udt_name, character_maximum_length,
           CASE WHEN is_nullable = 'NO' AND data_type <> 'ARRAY' THEN 'NOT NULL' END, 'DEFAULT ' || column_default) AS line
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'
  UNION ALL SELECT regexp_replace(indexdef, ' WITH \\(.*\\)', '')
    FROM pg_indexes WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
  UNION ALL SELECT conrelid::regclass || ' ' || pg_get_constraintdef(oid)
    FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace
  UNION ALL SELECT enumtypid::regtype || ': ' || string_agg(enumlabel, ', ' ORDER BY enumsortorder)
    FROM pg_enum GROUP BY enumtypid`;

async function catalogueOf(client) {
  return (await client.query(CATALOGUE)).rows.map(({ line }) => line).sort();
}

test("the migrations make the columns, indexes and enums that schema.prisma describes", async () => {
  const client = await connect(await emptyDatabaseUrl());
  await client.query(await sqlOf(readFileSync("prisma/schema.prisma", "utf8")));
  const described = await catalogueOf(client).finally(() => client.end());
  expect(described).toContain("article.text text NOT NULL");
  expect(await catalogueOf((await freshDatabase()).pool)).toEqual(described);
});
