import { execFile } from "node:child_process";

/** What npm, pnpm and vitest add to the environment describes this checkout, not the folder where a program runs. */
export function usersEnvironment(): NodeJS.ProcessEnv {
  const added = /^(npm_|INIT_CWD$|NODE_PATH$|NODE_ENV$)/;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
}

/** Runs a program to its end and gives its standard output; a failure carries all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const options = { cwd, env: { ...usersEnvironment(), ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, options, (error, stdout) => {
      if (error === null) resolve(stdout);
      else reject(new Error(`${error.message}\n${stdout}`));
    });
    child.stdin?.end();
  });
}
