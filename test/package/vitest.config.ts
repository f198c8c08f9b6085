import { defineConfig } from "vitest/config";

// Apart from `npm test`, since it needs the package registry and a few minutes.
export default defineConfig({
  test: {
    include: ["test/package/*.check.ts"],
    setupFiles: "test/support/file-setup.ts",
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
