import { freePort, startPostgres } from "@dueline/test-servers";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { Consumer, scratchFolder } from "../support/consumer";
import { blocksOf, edit } from "../support/pages";
import { tool } from "../support/run";
import { launch, QUICK } from "../support/terminal";

const app = new Consumer(await scratchFolder(), "@dueline/");
const postgres = await startPostgres();
afterAll(() => postgres.stop());

test("the page on contracts leads to a web server that schedules two tasks, and a worker apart that runs them", async () => {
  const [install, ...files] = await blocksOf("docs/contracts.md");
  const [commands, printed] = files.splice(-2).map(({ text }) => text.split("\n"));
  await app.run(["bash", "-ec", install!.text], QUICK);
  for (const file of files) await edit(app, file);
  const check = "--noEmit --strict --skipLibCheck --module nodenext web/main.ts worker/main.ts";
  await app.run([tool("tsc"), ...check.split(" ")]);

  const { metafile } = await build({
    absWorkingDir: app.folder,
    entryPoints: ["web/main.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
    metafile: true,
  });
  const bundled = Object.keys(metafile.inputs);
  expect(bundled.filter((file) => !file.includes("node_modules")).sort()).toEqual([
    "contracts/index.ts",
    "web/main.ts",
  ]);

  const port = String(await freePort());
  const env = { DATABASE_URL: await postgres.createDatabase(), PORT: port };
  const [web, worker, order] = commands!;
  await launch(app, web!, env).prints("Listening");
  expect(await app.run(["bash", "-ec", order!.replace(":3000", `:${port}`)])).toContain('{"orderId":1}');
  const terminal = launch(app, worker!, env);
  for (const line of printed!) await terminal.prints(line);

  const succeeded = ["npx", "--no", "dueline", "runs", "--status", "succeeded", "--json"];
  await expect
    .poll(
      async () =>
        JSON.parse(await app.run(succeeded, env)).runs.map(({ result }: { result: unknown }) => result),
      { timeout: 90_000 },
    )
    .toEqual(expect.arrayContaining([null, { pages: 1 }]));
});
