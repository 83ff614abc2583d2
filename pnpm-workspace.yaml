packages:
  - packages/*
  - apps/*
# Without this, an install that has no terminal aborts instead of replacing node_modules.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
# pnpm reads .npmrc too, where the silence is meant for npm alone.
loglevel: info
