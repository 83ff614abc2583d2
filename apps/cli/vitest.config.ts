import { defineConfig } from "vitest/config";

// Each test starts the CLI, which can take long on a loaded machine.
export default defineConfig({ test: { testTimeout: 120_000 } });
