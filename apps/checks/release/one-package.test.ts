import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { run } from "../src/run.js";
import { publishedPackages, root } from "../src/workspace.js";
import { expectMainJob, inNode } from "./main-job.js";
import { emptyFolder, INSTALLERS, installPnpm, installTool, newProject, pack } from "./projects.js";
import { HOST, startServer } from "./servers.js";

describe("@tc/solve, packed alone", () => {
  let tarballs: string[];
  beforeAll(async () => {
    tarballs = await pack("solve");
  });

  test.each(INSTALLERS)("is one tarball that %s installs, with its types", async (_, install) => {
    expect(tarballs).toHaveLength(1);
    const project = newProject();
    await install(project, ...tarballs);
    await expectMainJob(inNode(join(project, "in-node.js")));

    const program = `import { solve } from "@tc/solve";
      const rows = [1, 4, 9].map((t) => ["ana", "bo", t]);
      const span: number = (await solve(rows)).span;
      // @ts-expect-error
      await solve([1, 4, 9]);`;
    writeFileSync(join(project, "rows.ts"), program);
    await run(
      join(root, "node_modules/.bin/tsc"),
      ["--strict", "--noEmit", "--module", "nodenext", "rows.ts"],
      project,
    );
  });
});

describe("@tc/solve and @tc/io, packed together", () => {
  let tarballs: string[];
  beforeAll(async () => {
    tarballs = await pack("solve", "@tc/io");
  });

  test.each(INSTALLERS)("share their graphs when %s installs them", async (_, install) => {
    expect(tarballs.filter((path) => /lp-approx|cli/.test(path.split("tc-").at(-1)))).toEqual([]);
    const project = newProject();
    await install(project, ...tarballs);
    const program = `import { readTemporalGraph } from "@tc/io";
      import { solve } from "@tc/solve";
      const { graph } = await readTemporalGraph("source,target,time\\na,b,1\\na,b,4\\na,b,9\\n");
      console.log(String((await solve(graph)).span));`;
    expect(await run(process.execPath, ["--input-type=module", "--eval", program], project)).toBe("3\n");
  });
});

test("packing names a package that does not exist", async () => {
  await expect(pack("sole")).rejects.toThrow(/There is no package @tc\/sole to pack\. Choose from .*@tc\/solve/);
});

test("after a release to a local registry, npm and pnpm install @tc/solve by name", async () => {
  const home = emptyFolder();
  const config = {
    storage: "storage",
    uplinks: {},
    packages: { "@tc/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
  };
  writeFileSync(join(home, "config.yaml"), JSON.stringify(config));
  const verdaccio = await installTool("verdaccio@6.8.0");
  const url = await startServer(verdaccio, (port) => ["--config", "config.yaml", "--listen", `${HOST}:${port}`], home);

  // These settings replace the user's own, so that no other registry and no real token is known while publishing.
  const scope = `@tc:registry=${url}\n`;
  const npm_config_userconfig = join(home, "npmrc");
  writeFileSync(npm_config_userconfig, `${scope}registry=${url}\n${url.slice("http:".length)}:_authToken=anonymous\n`);
  const publish = ["--recursive", "publish", "--no-git-checks", `--registry=${url}`];
  await run(await installPnpm(), publish, root, { npm_config_userconfig });
  const names = publishedPackages().map(({ manifest }) => manifest.name.slice("@tc/".length));
  expect(readdirSync(join(home, "storage/@tc")).sort()).toEqual(names.sort());

  for (const [, install] of INSTALLERS) {
    const project = newProject();
    // A cache of its own for what the registry says: an earlier run may have had the same port and version.
    writeFileSync(join(project, ".npmrc"), `${scope}cache=${emptyFolder()}\ncache-dir=${emptyFolder()}\n`);
    await install(project, "@tc/solve");
    await expectMainJob(inNode(join(project, "in-node.js")));
  }
});
