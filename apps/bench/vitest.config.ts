import { defineConfig } from "vitest/config";

// Node loads the built packages itself, which costs much less than through Vite.
export default defineConfig({
  test: { server: { deps: { external: [/\/(packages\/[^/]+|apps\/registry)\/dist\//] } } },
});
