import type { CodegenConfig } from "@graphql-codegen/cli";

/** Types each operation that is written as graphql(`…`), and fails on one that the schema does not allow. */
const config: CodegenConfig = {
  schema: "schema.graphql",
  documents: "test/api/*.ts",
  emitLegacyCommonJSImports: false,
  generates: {
    "test/api/generated/": {
      preset: "client",
      presetConfig: { fragmentMasking: false },
      config: {
        documentMode: "string",
        enumsAsTypes: true,
        useTypeImports: true,
        strictScalars: true,
        scalars: { Date: "string", PartialDate: "string", DateTime: "string" },
      },
    },
  },
};

export default config;
