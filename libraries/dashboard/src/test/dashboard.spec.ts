import { expect, test, type Page } from "@playwright/test";
import axe from "axe-core";
import { readFileSync } from "node:fs";

const {
  ALM_SIGN_IN = "",
  ALM_SERVER = "",
  ALM_SET,
  ALM_SAVINGS,
  ALM_PATHS,
  ALM_CORPORATE,
  ALM_CLICKHOUSE_URL,
  ALM_CLICKHOUSE_USER = "",
  ALM_CLICKHOUSE_PASSWORD = "",
} = process.env;
const NAME = `=1+1 <img src=x onerror="alert(1)"> & <b>O'Neil</b>`;
const EXAMPLE = "../../examples/quebec-final-salary";

let errors;

test.beforeEach(async ({ page }) => {
  errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on(
    "request",
    (request) => !/^blob:/.test(request.url()) && !request.url().startsWith(ALM_SERVER) && errors.push(request.url()),
  );
  await page.goto(ALM_SIGN_IN);
});

test.afterEach(() => expect(errors).toEqual([]));

/** Everything has loaded, fits the window, and has no serious fault of accessibility. */
async function isSound(page: Page) {
  await page.waitForLoadState("networkidle");
  await expect(page.locator("h1")).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => (await window["axe"].run()).violations);
  expect(
    found
      .filter((fault) => ["serious", "critical"].includes(fault.impact))
      .map((fault) => `${fault.id}: ${fault.nodes[0].html}`),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

async function everyTabIsSound(page: Page) {
  const tabs = page.getByRole("navigation", { name: "Views of the run" }).getByRole("link");
  await expect(tabs).toHaveCount(6);
  for (const tab of await tabs.all()) {
    await tab.press("Enter");
    await expect(tab).toHaveAttribute("aria-current", "page");
    await isSound(page);
  }
}

async function cube(sql: string) {
  const answer = await fetch(`${ALM_CLICKHOUSE_URL}`, {
    method: "POST",
    body: sql,
    headers: { "X-ClickHouse-User": ALM_CLICKHOUSE_USER, "X-ClickHouse-Key": ALM_CLICKHOUSE_PASSWORD },
  });
  return Number(await answer.text());
}

async function download(page: Page, click: Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download"), click]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test("a study is uploaded, run, read, exported, copied, compared and deleted", async ({ page }) => {
  await page.getByRole("navigation").getByRole("link", { name: "New study" }).click();
  await page.getByLabel("Upload a study").setInputFiles([`${EXAMPLE}/study.yaml`, `${EXAMPLE}/members.csv`]);
  await page.getByLabel("Name", { exact: true }).fill(NAME);
  await page.getByLabel("Scenarios", { exact: true }).fill("200");
  await isSound(page);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(page.getByRole("heading", { name: /^Recommended: strategy/ })).toBeVisible();
  await expect(page.locator("h1")).toHaveText(NAME);
  const run = /runs\/([-\w]+)/.exec(page.url())?.[1];

  await isSound(page);
  const plot = page.locator(".plot").first();
  const dot = await plot.evaluate((holder) => {
    const chart = holder["chart"];
    const point = chart
      .getOption()
      .series.flatMap((series) => series.data)
      .find((one) => one.id === "180");
    return { value: point.value, pixel: chart.convertToPixel("grid", point.value) };
  });
  const yearly = `SELECT avg(excess_return) AS mean, quantileExactInclusive(0.05)(excess_return) AS p5 FROM alm.outcomes WHERE run_id = '${run}' AND strategy = 180 AND year > 0 GROUP BY year`;
  expect(dot.value[0]).toBeCloseTo(await cube(`SELECT avg(p5) FROM (${yearly})`), 12);
  expect(dot.value[1]).toBeCloseTo(await cube(`SELECT avg(mean) FROM (${yearly})`), 12);
  await plot.click({ position: { x: dot.pixel[0], y: dot.pixel[1] } });
  await expect(page).toHaveURL(/strategy=180/);
  await page.reload();
  await expect(page.getByRole("combobox", { name: "Strategy" })).toHaveValue("180");
  const figures = await download(page, page.getByRole("button", { name: "Reward against risk as CSV" }).click());
  expect(figures.bytes.toString()).toContain(`${dot.value[0]},${dot.value[1]}`);

  await page.getByText("Change the objective").click();
  await page.getByRole("button", { name: "Add a line" }).click();
  await page.getByRole("group", { name: "Line 2" }).getByRole("combobox", { name: "Statistic" }).selectOption("mean");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("heading", { name: /^No strategy meets the constraints/ })).toBeVisible();
  const workbook = await download(page, page.getByRole("link", { name: "Workbook" }).click());
  expect(workbook.name).toMatch(/^[-a-z0-9]+\.xlsx$/);
  expect(workbook.bytes.toString("latin1")).toContain("xl/worksheets/sheet5.xml");
  await everyTabIsSound(page);

  await page.getByRole("link", { name: "Copy" }).click();
  await page.getByLabel("Inflation", { exact: true }).fill("3%");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("main").getByRole("link", { name: "Compare" }).click();
  await expect(page.getByRole("region", { name: "Inputs that differ" }).getByRole("cell")).toHaveText([
    "economy.inflation.mean",
    "3%",
    "2%",
  ]);
  await isSound(page);

  await page.getByRole("link", { name: "Runs" }).click();
  await page.getByLabel("Search").fill('onerror="alert');
  await expect(page.getByRole("link", { name: NAME })).toHaveCount(2);
  await isSound(page);
  page.once("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Delete" }).first().click();
  await expect(page.getByRole("link", { name: NAME })).toHaveCount(1);
});

test("each problem of a study stands beside its field, and a run can be cancelled", async ({ page }) => {
  await page.goto(`${ALM_SERVER}/#/new`);
  await page.getByRole("button", { name: "Cash balance, Switzerland" }).click();
  await page.getByLabel("Years", { exact: true }).fill("ten");
  await page.getByLabel("Expenses").fill("45");
  await page.getByRole("button", { name: "Check" }).click();
  await expect(page.locator("label:has([aria-invalid=true])")).toHaveText([
    /Years.*not a whole number/,
    /Expenses.*outside/,
  ]);
  expect(errors.splice(0)).toEqual([expect.stringContaining("422")]);
  await page.getByLabel("Years").fill("10");
  await page.getByLabel("Expenses").fill("0.45%");
  await page.getByLabel("Scenarios", { exact: true }).fill("50000");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("status")).toHaveText("Cancelled");
});

test("a study with a current strategy shows what to change, and the cautions of another objective", async ({
  page,
}) => {
  await page.goto(`${ALM_SERVER}/#/runs/${ALM_CORPORATE}`);
  await expect(page.getByRole("region", { name: "The leading strategies" })).toContainText("Current");
  await expect(page.getByRole("region", { name: "Against the current strategy" })).toContainText("Mean economic cost");
  await isSound(page);
  await page.getByText("Change the objective").click();
  const budget = page.getByRole("group", { name: "Line 3" });
  await expect(budget.getByLabel("Bound")).toHaveValue("current");
  await budget.getByRole("button", { name: "Remove" }).click();
  await page.getByRole("group", { name: "Line 2" }).getByRole("button", { name: "Remove" }).click();
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("list", { name: "Cautions" })).toContainText("edge of the grid");
  await isSound(page);
});

test("savings, named paths, sets and calculations are sound on a tablet", async ({ page }) => {
  await page.setViewportSize({ width: 768, height: 1024 });
  for (const run of [ALM_SAVINGS, ALM_PATHS]) {
    await page.goto(`${ALM_SERVER}/#/runs/${run}`);
    await page.reload();
    await everyTabIsSound(page);
  }
  await page.goto(`${ALM_SERVER}/#/sets/${ALM_SET}`);
  await page.getByLabel("Series").selectOption("indices.world");
  await expect(page.getByText(/comparisons with theory pass/)).toBeVisible();
  await isSound(page);
  for (const [name, text] of [
    ["Matching", "The cover costs 8,401,109"],
    ["Immunisation", "The liabilities are immunised"],
    ["Frontier", "Efficient frontier"],
  ]) {
    await page.getByRole("link", { name: "Bonds and frontiers" }).click();
    await page.getByRole("link", { name, exact: true }).click();
    await expect(page.getByRole("heading", { name, exact: true })).toBeVisible();
    await page.getByRole("button", { name: "Show an example" }).click();
    await expect(page.getByText(text)).toBeVisible();
    await isSound(page);
  }
});
