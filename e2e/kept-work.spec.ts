import {
  expect,
  expectResult,
  follow,
  linkedPlan,
  numberBox,
  open,
  test,
  typeInto,
} from "./support/index.ts";

const SIDE = 75;
const rows = Array.from(
  { length: SIDE ** 2 },
  (_, at) => `${2 * (at % SIDE)},${2 * Math.floor(at / SIDE)}`,
);
const ESTATE = ["x,y", ...rows].join("\n");

const button = (page, name) => page.getByRole("button", { name, exact: true });

async function openSurvey(page, name, text) {
  const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
  await page.locator('main input[type="file"]:not([accept*="png"])').setInputFiles(file);
}

async function saveAs(page, name) {
  await page.getByLabel("Name for this scenario").fill(name);
  await button(page.getByRole("dialog"), "Save").click();
}

async function expectEstate(page) {
  await expect(page.getByRole("heading", { name: "estate.csv 5,625 points" })).toBeVisible();
  await expect(numberBox(page, "site.radarX")).toHaveValue("31 m");
}

test("a large survey outlasts a reload, stray input and My scenarios", async ({ page }) => {
  await open(page, "view=site");
  await openSurvey(page, "estate.csv", ESTATE);
  await expectResult(page, "meanNearestNeighbourM", 2);
  await typeInto(page, "site.radarX", "31");
  await expect.poll(() => linkedPlan(page)?.radars[0].x).toBe(31);
  const steps = await page.evaluate(() => history.length);
  await page.reload();
  await expectEstate(page);
  expect(await page.evaluate(() => history.length)).toBe(steps);

  await openSurvey(page, "empty.json", "{}");
  await expect(page.getByRole("alert")).toContainText("empty.json holds no survey");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "32.3, 43.6");
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await expect(page.getByLabel("Survey rows")).toHaveValue("32.3, 43.6");
  await expectEstate(page);

  await button(page, "My scenarios").click();
  await saveAs(page, "Estate");
  await expect(page.getByText("Saved as “Estate”, with its survey and plan.")).toBeVisible();
  await expect(page.getByText("Safari clears them after seven days")).toBeVisible();
  await open(page, "view=site");
  await button(page, "My scenarios").click();
  await page.getByRole("button", { name: /^Estate/ }).click();
  await expectEstate(page);
});

test("with the database blocked, a large survey is never called saved", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await open(page, "view=site");
  await openSurvey(page, "estate.csv", ESTATE);
  await expect(page.getByText("A reload would lose this survey")).toBeVisible();
  await button(page, "My scenarios").click();
  await saveAs(page, "Estate");
  await expect(page.getByRole("alert")).toContainText("blocked. Nothing was saved");
  await expect(button(page, "Delete Estate")).toBeHidden();
});

test("a double click acts once, and the requirement and a title are kept", async ({ page }) => {
  await open(page, "view=design&design.tab=compare&requiredPdc=0.99");
  await button(page, "Pin").dblclick();
  await expect(page.getByText("1 of 4 pinned")).toBeVisible();

  await button(page, "My scenarios").click();
  for (const name of ["one", "two"]) {
    await saveAs(page, name);
    await expect(button(page, `Delete ${name}`)).toBeVisible();
  }
  await button(page, "Delete two").dblclick();
  await expect(button(page, "Delete two")).toBeHidden();
  await expect(button(page, "Delete one")).toBeVisible();

  await button(page.getByRole("dialog"), "Report").click();
  await page.getByLabel("Title of the report").fill("Hall 3");
  await button(page, "Back to Design").click();
  await follow(page, "view=design&design.report=on");
  await expect(page.getByLabel("Title of the report")).toHaveValue("Hall 3");

  await page.goto("./#view=paper&requiredPdc=0.99&targetRangeM=20");
  await button(page, "Paper’s values").click();
  await expect(page).toHaveURL(/#v=1&view=paper&requiredPdc=0.99$/);

  await page.goto("./#view=learn");
  await button(page, "Next step").dblclick();
  await expect(page).toHaveURL(/step=3/);
});
