packages:
  - packages/*
  - apps/*
# Without this, an install that has no terminal aborts instead of replacing node_modules.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
