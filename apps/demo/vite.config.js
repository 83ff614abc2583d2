import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: "./",
  // The solvers load lazily inside the worker, which only a module worker can do.
  worker: { format: "es" },
  build: { target: "es2022" },
});
