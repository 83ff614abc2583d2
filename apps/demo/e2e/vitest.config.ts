import { defineConfig } from "vitest/config";

// Every test runs in each browser. `--project firefox` chooses one.
export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: ["chromium", "firefox"].map((name) => ({
      test: {
        name,
        include: ["e2e/*.test.ts"],
        env: { TEST_BROWSER: name },
        testTimeout: 90_000,
        hookTimeout: 90_000,
        expect: { poll: { timeout: 40_000 } },
      },
    })),
  },
});
