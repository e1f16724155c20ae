import { createHash, randomBytes } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { it } from "vitest";
import {
  expect,
  expectAccessible,
  field,
  open,
  openInApp,
  press,
  region,
  toast,
  typed,
  visit,
} from "../support/browser";
import type { Demo } from "../support/demo";
import { createTask, draftEmail, email, query, submit } from "../support/tasks";

const sha256 = (bytes: Buffer) => createHash("sha256").update(bytes).digest("hex");

export const postWithImage = (page: Page) => page.getByRole("article").filter({ hasText: "Tulips are out" });

/** The flows that touch the database or the bucket in a way of their own. They run on every set-up. */
export function mainFlows(demo: Demo): void {
  it("seeds two spaces, whose tasks soon run", async () => {
    const page = await visit(demo, null);
    await page.goto("/dashboard/tasks");
    await expect(page.getByText("This is a demo sign-in")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Admin/ }).click();
    await expect(region(page, "Workers")).toContainText("10 slots");
    await expect(region(page, "Runs by outcome")).toContainText(/[1-9]\d* succeeded/);
    await expect(region(page, "Runs by outcome").locator("[data-bar]").first()).toBeVisible();
    await expect(region(page, "Lateness")).toContainText(/Median\d/);
    await expect(region(page, "Coming up")).toContainText("Activity report");
    await openInApp(page, "Outbox");
    for (const club of ["Garden", "Chess"])
      await expect(region(page, "Sent")).toContainText(`Welcome to the ${club} Club`);
  });

  it("runs a task ten seconds ahead and a cron task, and has both after a restart", async () => {
    const page = await visit(demo, "garden-member");
    await draftEmail(page, "In ten seconds");
    await field(page, "Run").selectOption("After a delay");
    await field(page, "Delay").fill("10s");
    const once = await submit(page);
    await expect(toast(page, "Task created")).toBeVisible();

    await draftEmail(page, "Every five seconds");
    await page.getByRole("radio", { name: "Cron" }).click();
    await field(page, "Cron expression").fill("*/5 * * * * *");
    const cron = await submit(page);
    await expect(region(page, "Runs").getByRole("img", { name: "Succeeded" }).nth(1)).toBeVisible();

    await open(page, `/dashboard/tasks/${once}`);
    await expect(region(page, "Completed")).toBeVisible();
    const { createdAt, runs } = await query(page, "scheduledTasks.byId", { id: once });
    expect(runs).toHaveLength(1);
    expect(Date.parse(runs[0].scheduledFor) - Date.parse(createdAt)).toBe(10_000);
    expect(Date.parse(runs[0].startedAt)).toBeGreaterThanOrEqual(Date.parse(runs[0].scheduledFor));

    await page.goto("about:blank");
    expect(await demo.stop("SIGINT")).toBe(0);
    expect(demo.output).toMatch(/Stopped\n$/);
    const stoppedAt = new Date().toISOString();
    await demo.start();

    await open(page, `/dashboard/tasks/${once}`);
    await expect(region(page, "Runs")).toContainText("a@example.com");
    const succeeded = (period: object) =>
      query(page, "scheduledTasks.runs", { taskId: cron, status: "succeeded", ...period });
    expect((await succeeded({ until: stoppedAt })).total).toBeGreaterThanOrEqual(2);
    await expect.poll(async () => (await succeeded({ since: stoppedAt })).total).toBeGreaterThan(0);
    await open(page, `/dashboard/tasks/${cron}`);
    await page.getByRole("switch").click();
    await expect(region(page, "Paused")).toBeVisible();
    // The second start seeded nothing.
    expect((await query(page, "scheduledTasks.list", { text: "Morning briefing" })).total).toBe(1);
  });

  it("publishes a post with an image at its time", async () => {
    const page = await visit(demo, "garden-member");
    await open(page, "/posts");
    await press(page, "Schedule post");
    await expect(field(page, "Title")).toHaveAccessibleDescription("Write a title");
    await field(page, "Title").fill("Tulips are out");
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 120, height: 80 } });
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "Tulpen (1).PNG", mimeType: "image/png", buffer });
    await expect(page.getByAltText("Your upload")).toBeVisible();
    await field(page, "Publish at").pressSequentially("12");
    await press(page, "Schedule post");
    await expect(field(page, "Publish at")).toBeFocused();
    const at = Math.ceil(Date.now() / 1000) * 1000 + 3000;
    await field(page, "Publish at").fill(typed(at, "seconds"));
    await press(page, "Schedule post");

    const post = postWithImage(page);
    await expect(post).toContainText("Published");
    expect(Date.parse((await post.locator("time").first().getAttribute("datetime"))!)).toBeGreaterThanOrEqual(
      at,
    );
    const image = post.getByRole("img", { name: "Tulips are out" });
    await expect(image).toHaveJSProperty("naturalWidth", 120);
    const link = (await image.getAttribute("src"))!;
    const signed = (await page.request.get(link, { maxRedirects: 0 })).headers().location!;
    expect(new URL(signed, demo.url).origin).toBe(demo.settings.AWS_ENDPOINT_URL ?? demo.url);
    expect((await (await visit(demo, "chess-member")).request.get(link)).status()).toBe(404);
  });

  it("takes dropped files with progress, and records their checksums", async () => {
    const page = await visit(demo, "garden-member");
    await open(page, "/attachments");
    const files = {
      "plan.txt": Buffer.from("Sow in March."),
      "größe.bin": randomBytes(200_000),
      "empty.txt": Buffer.alloc(0),
    };
    const dataTransfer = await page.evaluateHandle(
      (entries) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of entries)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        return transfer;
      },
      Object.entries(files).map(([name, bytes]) => [name, bytes.toString("base64")] as const),
    );
    // Confirming is held back, so that the bar is there to be seen.
    let release = () => {};
    const held = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route(/confirmUpload/, (route) => held.then(() => route.continue()));
    await page.getByText("Drop files here").dispatchEvent("drop", { dataTransfer });
    await expect(page.getByRole("progressbar", { name: "Uploading größe.bin" })).toHaveAttribute(
      "aria-valuenow",
      /^[1-9]/,
    );
    release();

    await expect(region(page, "Upload").getByRole("alert")).toContainText(/empty/i);
    for (const name of ["plan.txt", "größe.bin"] as const) {
      await expect(page.getByRole("article").filter({ hasText: name })).toContainText(sha256(files[name]));
    }
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "größe.bin" }).click(),
    ]);
    expect(sha256(await readFile(await download.path()))).toBe(sha256(files["größe.bin"]));
  });

  it("moves an event's reminder with it, and cancels it with it", async () => {
    const page = await visit(demo, "chess-member");
    await open(page, "/events");
    const start = Math.ceil(Date.now() / 60_000) * 60_000 + 3_600_000;
    await field(page, "Title").fill("Club final");
    await field(page, "Starts at").fill(typed(start));
    await press(page, "Create event");
    const event = page.getByRole("article").filter({ hasText: "Club final" });
    const remindsAt = (at: number) =>
      expect(event.locator("time").last()).toHaveAttribute(
        "datetime",
        new Date(at - 15 * 60_000).toISOString(),
      );
    await remindsAt(start);
    const task = (await event.getByRole("link").getAttribute("href"))!;

    await event.getByRole("button", { name: "Move" }).click();
    await field(page, "New start").fill(typed(start + 86_400_000));
    await press(page, "Move event");
    await remindsAt(start + 86_400_000);
    await expect(event.getByRole("link")).toHaveAttribute("href", task);

    await press(page, "Delete Club final");
    await press(page, "Delete event");
    // An open dialog hides the page from roles, so the event would seem gone before it is.
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await expect(event).toHaveCount(0);
    await open(page, task);
    await expect(region(page, "Cancelled")).toBeVisible();
  });

  it("keeps each space to itself, and shows the admin both", async () => {
    const page = await visit(demo, "garden-member", { allow: /status of 404/ });
    const id = await createTask(page, { ...email("Garden secret"), in: "1d" });
    async function become(name: string): Promise<void> {
      await open(page, "/posts");
      await page.getByRole("button", { name: /Switch demo user/ }).click();
      await page.getByRole("menuitem", { name }).click();
      await page.waitForURL(/\/dashboard/);
    }
    await open(page, "/dashboard/tasks");
    await expect(page.getByRole("link", { name: "Garden secret" })).toBeVisible();

    await become("Chess Club member");
    await open(page, "/dashboard/tasks?text=secret&tenant=garden");
    await expect(page.getByText("No tasks here")).toBeVisible();
    await open(page, "/posts");
    await expect(page.getByRole("main")).toContainText("Ladder results");
    await expect(page.getByRole("main")).not.toContainText("seed swap");
    await open(page, `/dashboard/tasks/${id}`);
    await expect(page.getByRole("heading", { name: "Not found" })).toBeVisible();
    expect((await page.request.get("/api/trpc/allTasks.list")).status()).toBe(403);
    expect((await page.request.get("/admin/scheduler")).status()).toBe(403);

    await become("Admin");
    await open(page, "/dashboard/tasks?text=secret");
    await expect(page.getByRole("row", { name: /Garden secret/ })).toContainText("· garden");
    expect(await (await page.request.get(`/admin/scheduler/${id}`)).json()).toMatchObject({
      tenant: "garden",
    });
  });
}
