import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { available, freePort } from "@dueline/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { closeBrowser, open, press, region, expect as shows, visit } from "../../demo/test/support/browser";
import { Consumer, scratchFolder } from "../support/consumer";
import { blocksOf, edit } from "../support/pages";
import { tool } from "../support/run";
import { launch, QUICK } from "../support/terminal";

const scratch = await scratchFolder();

async function emptyFolder(name: string): Promise<Consumer> {
  await mkdir(join(scratch, name));
  return new Consumer(join(scratch, name), "@dueline/");
}

test("the README's example runs as pasted, prints what is shown, and ends", async () => {
  const app = await emptyFolder("example");
  const [install, code, command, output] = (await blocksOf("README.md", "An example")).map(
    ({ text }) => text,
  );
  await app.run(["bash", "-ec", install!], QUICK);
  await app.write("example.mts", code!);
  // A slow machine has used some of the wait before `explain` answers.
  const anyWait = (text: string) => text.replace(/runs in .+/, "runs in");
  expect(anyWait(await app.run(["bash", "-c", command!]))).toBe(anyWait(output!));
});

test("the guide leads from an empty folder to a recurring task, a failure, an alert and the dashboard", async () => {
  const app = await emptyFolder("guide");
  const port = String(await freePort());
  let terminal: ReturnType<typeof launch> | undefined;

  async function follow(blocks: Awaited<ReturnType<typeof blocksOf>>): Promise<void> {
    for (const block of blocks) {
      const { lang, text } = block;
      if (lang === "text") {
        for (const line of text.split("\n")) await terminal!.prints(line.replace(":3000", `:${port}`));
      } else if (lang !== "sh") {
        await terminal?.pressCtrlC();
        await edit(app, block);
      } else if (text.startsWith("npx tsx")) terminal = launch(app, text, { PORT: port });
      else await app.run(["bash", "-ec", text], QUICK);
    }
  }

  const [pack, ...blocks] = await blocksOf("docs/guide.md");
  expect(pack!.text, "what the suite's setup has run").toBe("npm run tarballs   # in the clone");
  const mend = blocks.splice(-2);
  await follow(blocks);
  await app.run([tool("tsc"), ..."--noEmit --strict --skipLibCheck --module nodenext main.ts".split(" ")]);
  if (!available("chromium")) return follow(mend);

  onTestFinished(closeBrowser);
  // "Run now" is refused if it meets a run of the schedule, which then does as well.
  const page = await visit({ url: `http://127.0.0.1:${port}` }, null, { allow: /409/ });
  const main = page.getByRole("main");
  await open(page, "/admin/tasks");
  const pages = page.getByRole("navigation", { name: "Dashboard" });
  await pages.getByRole("link", { name: "Failures" }).click();
  await shows(main).toContainText("is not valid JSON");
  await pages.getByRole("link", { name: "Recurring" }).click();
  await shows(main.getByRole("heading", { name: "Recurring" })).toBeVisible();
  await main.getByRole("link", { name: "prices.check" }).first().click();
  await shows(region(page, "Runs")).toContainText("is not valid JSON");

  await follow(mend.slice(0, 1));
  await press(page, "Run now");
  await follow(mend.slice(1));
  await shows(region(page, "Runs")).toContainText(/"count": ?3/);
});
