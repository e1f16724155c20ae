import { it } from "vitest";
import { FULL_MATRIX } from "../../../compatibility/support/matrix";
import { expect, expectAccessible, field, open, press, region, visit } from "../support/browser";
import type { Demo } from "../support/demo";
import { query } from "../support/tasks";

const PAGES = [
  "/",
  "/dashboard/tasks",
  "/dashboard/tasks/new",
  "/dashboard/runs",
  "/dashboard/types",
  "/dashboard/types?type=calendar.export",
  "/dashboard/recurring",
  "/dashboard/failures",
  "/schedules",
  "/posts",
  "/events",
  "/outbox",
  "/work",
  "/attachments",
];

export function pageFlows(demo: Demo): void {
  const wide = { width: 1360, colorScheme: "light", user: "admin" } as const;
  const narrow = { width: 360, colorScheme: "dark", user: "garden-member" } as const;
  it.each(FULL_MATRIX ? [wide, narrow] : [narrow])(
    "has accessible pages that fit $width pixels, in the $colorScheme theme",
    async ({ width, colorScheme, user }) => {
      const page = await visit(demo, user, { colorScheme, viewport: { width, height: 800 } });
      const mount = user === "admin" ? "allTasks" : "scheduledTasks";
      const [{ id }] = (await query(page, `${mount}.list`, { text: "old calendar" })).tasks;
      for (const path of [
        ...PAGES,
        ...(user === "admin" ? ["/dashboard/workers"] : []),
        `/dashboard/tasks/${id}`,
        `/dashboard/tasks/${id}/edit`,
      ]) {
        await open(page, path);
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(width);
      }
    },
  );

  it("opens its menu on a phone, and remembers a theme", async () => {
    const page = await visit(demo, "admin", { viewport: { width: 360, height: 800 } });
    await open(page, "/dashboard/types");
    await press(page, "Menu");
    await press(page, "Theme");
    await page.getByRole("menuitem", { name: "Dark" }).click();
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(15, 18, 24)");
    await page.getByRole("link", { name: "Runs", exact: true }).click();
    await expect(page.getByRole("navigation", { name: "Dashboard" })).toBeHidden();
    for (const path of ["/dashboard/runs", "/posts"])
      expect(await (await page.request.get(path)).text()).toContain('<html lang="en" data-theme="dark"');
  });

  it("creates and deletes a task by keyboard alone", async () => {
    // The task's page may read once more before it has heard that the task is gone.
    const page = await visit(demo, "garden-member", { allow: /status of 404/ });
    const { keyboard } = page;
    async function tabTo(target: ReturnType<typeof field>): Promise<void> {
      await expect(target).toBeVisible();
      for (
        let stops = 0;
        stops < 60 && !(await target.evaluate((node) => node === document.activeElement));
        stops++
      ) {
        await keyboard.press("Tab");
      }
      await expect(target).toBeFocused();
    }
    await open(page, "/dashboard/tasks/new");
    for (const [label, text] of [
      ["Name", "By keyboard"],
      ["To", "a@example.com"],
      ["Subject", "Hello"],
    ] as const) {
      await tabTo(field(page, label));
      await keyboard.type(text);
    }
    await keyboard.press("Enter");
    await expect(region(page, "Completed")).toBeVisible();

    const menu = page.getByRole("button", { name: "Actions for By keyboard" });
    async function askToDelete(): Promise<void> {
      await keyboard.press("Enter");
      await expect(page.getByRole("menuitem", { name: "Run now" })).toBeFocused();
      await keyboard.press("End");
      await expect(page.getByRole("menuitem", { name: "Delete" })).toBeFocused();
      await keyboard.press("Enter");
      await expect(page.getByRole("button", { name: "Go back" })).toBeFocused();
    }
    await tabTo(menu);
    await askToDelete();
    await keyboard.press("Escape");
    await expect(menu).toBeFocused();
    await askToDelete();
    await tabTo(page.getByRole("button", { name: "Delete task" }));
    await keyboard.press("Enter");
    await expect(page).toHaveURL(/\/tasks$/);
  });

  it("shows loading, and says what is wrong with an address or the connection", async () => {
    const page = await visit(demo, "admin", { allow: /status of 40[04]|ERR_FAILED/ });
    await page.goto("/nowhere");
    await expect(page.getByRole("heading", { name: "Not found" })).toBeVisible();
    await open(page, "/dashboard/tasks?status=lost");
    await expect(page.getByRole("main")).toContainText(/status: .*scheduled/);

    await open(page, "/dashboard/types");
    await page.route("**/dashboard/api/stats*", (route) => route.abort());
    await expect(page.getByText("This page could not be refreshed")).toBeVisible();
    await page.route("**/dashboard/api/runs*", () => {});
    await page.getByRole("link", { name: "Runs", exact: true }).click();
    await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  });
}
