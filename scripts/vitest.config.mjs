// For the tests of the solver's packages.

// What a test imports of other packages is built, so Node loads it as it is: that saves transforming it in each run,
// and its hot loops call each other directly.
const server = { deps: { external: [/\/packages\/[^/]+\/dist\//] } };
// Files share a process, and so its compiled code, except those that mock a module.
const mocking = ["test/engines.test.ts", "test/worker-failure.test.ts"];

export default {
  test: {
    projects: [
      { test: { name: "shared", server, include: ["test/*.test.ts"], exclude: mocking, isolate: false } },
      { test: { name: "mocked", server, include: mocking } },
    ],
  },
};
