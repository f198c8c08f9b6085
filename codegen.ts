import type { CodegenConfig } from "@graphql-codegen/cli";

function clientFor(documents: string): CodegenConfig["generates"][string] {
  return {
    documents,
    preset: "client",
    presetConfig: { fragmentMasking: false },
    config: {
      documentMode: "string",
      enumsAsTypes: true,
      useTypeImports: true,
      skipTypename: true,
      strictScalars: true,
      scalars: { Date: "string", PartialDate: "string", DateTime: "string" },
    },
  };
}

/** Types each operation that is written as graphql(`…`), and fails on one that the schema does not allow. */
const config: CodegenConfig = {
  schema: "schema.graphql",
  emitLegacyCommonJSImports: false,
  generates: {
    "src/web/api/generated/": clientFor("src/web/**/*.{ts,tsx}"),
    "test/api/generated/": clientFor("test/api/*.ts"),
  },
};

export default config;
