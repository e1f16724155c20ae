import { it } from "vitest";
import { expect, expectAccessible, open, press, region, toast, visit } from "../support/browser";
import type { Demo } from "../support/demo";
import { chooseAction, createTask, email, query } from "../support/tasks";

/** What an operator does on a bad night. */
export function operatorFlows(demo: Demo): void {
  it("changes the ticked tasks, and then all that match, each with its count first", async () => {
    const page = await visit(demo, "garden-member");
    for (let n = 1; n <= 23; n++) await createTask(page, { ...email(`Leaflet ${n}`), in: "9d" });
    const left = async (status?: string) =>
      (await query(page, "scheduledTasks.list", { text: "Leaflet", status })).total;
    await open(page, "/dashboard/tasks?text=leaflet");
    for (const n of [23, 21]) await page.getByRole("checkbox", { name: `Select Leaflet ${n}` }).check();
    await press(page, "Cancel");
    await expect(page.getByRole("dialog")).toContainText("2 tasks of the 2 selected");
    await press(page, "Cancel 2 tasks");
    await expect(toast(page, "Cancelled 2 tasks")).toBeVisible();
    await expect(page.getByRole("row", { name: /Leaflet 21/ })).toContainText("Cancelled");

    await page.getByRole("checkbox", { name: "Select this page" }).check();
    await press(page, "Select all 23 that match");
    await expectAccessible(page);
    await press(page, "Pause");
    await expect(page.getByRole("dialog")).toContainText("21 tasks of those that match");
    expect(await left("paused")).toBe(0);
    await press(page, "Pause 21 tasks");
    await expect(toast(page, "Paused 21 tasks")).toBeVisible();
    expect(await left("paused")).toBe(21);

    await page.getByRole("checkbox", { name: "Select this page" }).check();
    await press(page, "Select all 23 that match");
    await press(page, "Delete");
    await press(page, "Delete 23 tasks");
    await expect(page.getByText("No tasks here")).toBeVisible();
    expect((await query(page, "scheduledTasks.list", {})).total).toBeGreaterThan(0);
  });

  it("shows what a row's own controls did while it is ticked", async () => {
    const page = await visit(demo, "garden-member");
    for (const name of ["Poster 1", "Poster 2"]) await createTask(page, { ...email(name), in: "9d" });
    await open(page, "/dashboard/tasks?text=poster");
    const row = page.getByRole("row", { name: /Poster 1/ });
    await row.getByRole("checkbox").check();
    await row.getByRole("switch").click();
    await expect(row).toContainText("Paused");
    await chooseAction(page, "Poster 2", "Delete");
    await press(page, "Delete task");
    await expect(page.getByRole("dialog")).toHaveCount(0);

    // What others do still leaves the rows as they are.
    await createTask(page, { ...email("Poster 3"), in: "9d" });
    await page.waitForResponse(/\/api\/stats/);
    await expect(page.locator("tbody tr")).toHaveText([/Poster 1/]);
    await press(page, "Clear");
    await expect(page.getByRole("link", { name: "Poster 3" })).toBeVisible();
  });

  it("shows a schedule that keeps failing, and its errors as one group", async () => {
    const page = await visit(demo, "chess-member");
    const payload = { failures: 100, error: "Board 12 is gone" };
    const retry = { maxRetries: 0 };
    await createTask(page, {
      type: "calendar.export",
      name: "Doomed",
      payload,
      retry,
      every: "1s",
      maxRuns: 3,
    });
    await createTask(page, {
      type: "calendar.export",
      name: "Limping",
      payload: { ...payload, error: "Board 7 is gone" },
      retry,
      every: "1d",
      at: new Date().toISOString(),
    });
    await open(page, "/dashboard");
    await region(page, /^\d+ recurring tasks? (is|are) failing/)
      .getByRole("link")
      .click();
    const failing = region(page, "Their last run failed").getByRole("listitem");
    await expect(failing.filter({ hasText: "Limping" })).toContainText("1 of 1 run failed");

    await page.getByRole("link", { name: "Failures" }).click();
    const group = page.getByRole("listitem").filter({ hasText: /Board \d+ is gone/ });
    await expect(group).toContainText(/^4 runs.*calendar.export.*Last.*First/);
    await group.getByRole("link", { name: "calendar.export" }).click();
    await expect(region(page, "Rate")).toContainText(/Failed[\d.]+%/);
    await expect(region(page, "Durations")).toContainText(/Median\d/);
  });

  it("lists what a worker runs and the limit that it fills, for the admin alone", async () => {
    const page = await visit(demo, "admin");
    const id = await createTask(page, { type: "report.build", name: "Slow", payload: { seconds: 300 } });
    await open(page, "/dashboard/workers");
    await page.getByRole("list", { name: "Running" }).getByRole("link", { name: "report.build" }).click();
    await expect(region(page, "Limits in use")).toContainText("busiest tenant1 of 1");
    await page.request.delete(`/admin/scheduler/${id}`);

    const member = await visit(demo, "garden-member");
    await open(member, "/dashboard/workers");
    await expect(member.getByRole("heading", { name: "Not found" })).toBeVisible();
    await expect(member.getByRole("link", { name: "Workers" })).toHaveCount(0);
  });

  it("polls where something holds its stream back", async () => {
    const page = await visit(demo, "garden-member");
    await page.route("**/api/changes", () => {});
    await page.goto("/dashboard/tasks?text=polled");
    await expect(page.getByRole("status", { name: "Connection" })).toHaveText("Polling");
    await createTask(page, { ...email("Polled"), in: "1d" });
    await expect(page.getByRole("link", { name: "Polled" })).toBeVisible();
  });
}
