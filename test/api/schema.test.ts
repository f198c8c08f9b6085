import { readFileSync } from "node:fs";
import { isEnumType, isInputObjectType, isObjectType, isSpecifiedScalarType, printSchema } from "graphql";
import { expect, test } from "vitest";
import { schema } from "../../src/api/schema.ts";

test("schema.graphql is what `npm run schema` writes", () => {
  expect(readFileSync(new URL("../../schema.graphql", import.meta.url), "utf8")).toBe(`${printSchema(schema)}\n`);
});

test("every type, field, argument and enum value is described", () => {
  const descriptions = new Map<string, string | null | undefined>();
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith("__") || isSpecifiedScalarType(type)) continue;
    descriptions.set(type.name, type.description);
    const hasFields = isObjectType(type) || isInputObjectType(type);
    for (const member of isEnumType(type) ? type.getValues() : hasFields ? Object.values(type.getFields()) : []) {
      descriptions.set(`${type.name}.${member.name}`, member.description);
      for (const arg of member.args ?? [])
        descriptions.set(`${type.name}.${member.name}(${arg.name})`, arg.description);
    }
  }
  expect([...descriptions.keys()]).toEqual(expect.arrayContaining(["Person.name", "Query.whoIs(name)", "Language.FR"]));
  expect([...descriptions].filter(([, description]) => !description).map(([name]) => name)).toEqual([]);
});
