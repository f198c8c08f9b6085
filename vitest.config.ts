import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { CHROMIUM } from "./test/web/chromium.ts";

export default defineConfig({
  // graphql ships as both CommonJS and ES modules, and refuses to mix objects of the two.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: CHROMIUM ? [] : ["**/*.browser.test.ts"],
    globalSetup: ["test/support/run-setup.ts", "test/web/chromium.ts"],
    setupFiles: "test/support/file-setup.ts",
    // The default leaves a core free, which on two cores means one file at a time.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only end a test that hangs: no test depends on the speed of the machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
