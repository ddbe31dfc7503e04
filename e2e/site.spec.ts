import {
  expect,
  expectResult,
  linkedPlan,
  numberBox,
  open,
  resultOf,
  test,
  typeInto,
} from "./support/index.ts";

const EAST = 512_000;
const NORTH = 5_412_000;

/** A square grid of trees, 2 m apart, in UTM-sized coordinates. */
function gridOf(side) {
  const rows = Array.from({ length: side ** 2 }, (_, tree) => {
    return `${EAST + 2 * (tree % side)};${NORTH + 2 * Math.floor(tree / side)}`;
  });
  return ["Easting;Northing", ...rows].join("\r\n");
}

async function drop(page, name, text) {
  await page.getByRole("button", { name: "Open survey" }).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

test("a dropped survey is measured, outlasts a bad file, and travels in the link", async ({
  page,
}) => {
  await open(page, "view=site");
  await drop(page, "orchard.csv", gridOf(21));
  await expectResult(page, "density", 21 ** 2 / 40 ** 2);
  await expectResult(page, "meanNearestNeighbourM", 2);
  await expect(numberBox(page, "site.radarY")).toHaveValue("5412020 m");

  await expect.poll(() => resultOf(page, "sitePdc")).toBeGreaterThan(0);
  const amongTrees = await resultOf(page, "sitePdc");
  await page.locator("[data-disc]").hover({ force: true });
  const { x, y } = await page.locator("[data-disc]").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x - 100, y - 100, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/plan=/);
  await typeInto(page, "site.radarX", "512000.125");
  await typeInto(page, "site.radarY", "5412000");
  await expect.poll(() => resultOf(page, "sitePdc")).toBeGreaterThan(2 * amongTrees);
  const inTheCorner = await resultOf(page, "sitePdc");

  await drop(page, "broken.csv", "x,y\n1,2\n3,oak\n5,6\n7,9\n");
  await expect(page.getByRole("alert")).toContainText(/line 3/i);
  await expectResult(page, "meanNearestNeighbourM", 2);

  await expect.poll(() => linkedPlan(page)?.radars[0].y).toBe(5412000);
  await page.reload();
  await expect(page.getByRole("heading", { name: "orchard.csv" })).toBeVisible();
  await expect(numberBox(page, "site.radarX")).toHaveValue("512000.125 m");
  await expectResult(page, "sitePdc", inTheCorner);
});

test("a large survey stays out of the link, and Share's file brings it back", async ({ page }) => {
  await open(page, "view=site&targetRangeM=20");
  await drop(page, "estate.csv", gridOf(75));
  await expectResult(page, "meanNearestNeighbourM", 2);
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save scenario and survey" }).click();
  const file = await (await saving).path();

  // As on another machine, whose database does not have the survey.
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await open(page, new URL(link).hash.replace("&targetRangeM=20", ""));
  await expect(page.getByText("This link does not hold its survey")).toBeVisible();
  await page.locator('input[type="file"]').setInputFiles(file);
  await expectResult(page, "density", 75 ** 2 / 148 ** 2);
  await expect(numberBox(page, "targetRangeM")).toHaveValue("20 m");
  await expect(page.getByText("This link does not hold its survey")).toBeHidden();
});

test("a survey's RCS goes to Design, and the report names its source", async ({ page }) => {
  await open(page, "view=site");
  const [header, ...rows] = gridOf(12).split("\r\n");
  await drop(page, "yard.csv", [`${header};RCS`, ...rows.map((row) => `${row};10`)].join("\n"));
  await expect(page.getByText(/mean RCS is 10\sm²/)).toBeVisible();
  await page.getByRole("button", { name: "Send to Design" }).click();
  await expect(page).toHaveURL(/clutterRcsM2=10&/);
  await open(page, `${new URL(page.url()).hash.slice(1)}&design.report=on`);
  await expect(page.getByRole("article")).toContainText("From the survey “yard.csv”");
});
