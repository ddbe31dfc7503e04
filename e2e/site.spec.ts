import { deflateRawSync } from "node:zlib";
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
  await page.locator('input[type="file"]:not([accept*="png"])').setInputFiles(file);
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

/** A link to a plan on open ground, with a radar that sees all within 20 m and nothing beyond. */
function planLink(plan) {
  const packed = deflateRawSync(JSON.stringify(plan)).toString("base64url");
  const radar = "txPowerDbm=70&clutterSuppressionDb=100&farFieldM=0.01&maxRangeM=20";
  return `v=1&view=site&${radar}&plan=${packed}`;
}

test("a fence has a share and a gap, and radars are placed on it in one step", async ({ page }) => {
  const radars = [{ x: 20, y: 50, headingDeg: 0 }];
  await open(
    page,
    planLink({
      radars,
      zone: {
        line: [
          [0, 50],
          [100, 50],
        ],
      },
    }),
  );
  await expectResult(page, "coveredShare", 0.4, 0.005);
  await expectResult(page, "longestGapM", 60, 0.5);
  await expect(page.getByText(/No suppression covers 95%.*range 60/)).toBeVisible();
  await expect(page.locator('[data-result="density"]')).toHaveCount(0);

  const map = page.locator('[data-figure="site"]');
  const { width, height } = await map.locator("[data-plot-area]").boundingBox();
  await map.locator("[data-plot-area]").hover({ position: { x: 0.8 * width, y: height / 2 } });
  await expect(map.locator("[data-map-tip]")).toContainText(/fails.*Limited by range/);

  await page.getByRole("button", { name: "Place for me" }).dblclick();
  await expect(page.getByText("Placed 2 radars")).toBeVisible({ timeout: 30_000 });
  await expect(map.locator("[data-radar]")).toHaveCount(3);
  await expect.poll(() => resultOf(page, "coveredShare")).toBeGreaterThanOrEqual(0.95);
  await map.getByRole("button", { name: "Undo" }).click();
  await expect(map.locator("[data-radar]")).toHaveCount(1);
  await expectResult(page, "coveredShare", 0.4, 0.005);

  await page.getByText("The survey's statistics").click();
  await expect.poll(() => resultOf(page, "density")).toBeGreaterThan(0);
});

/** In a worker: a search reports its progress but never its end, so that Stop always finds it running. */
function withholdPlacings() {
  const post = self.postMessage.bind(self);
  self.postMessage = (message, ...rest) => {
    const isPlacing = [message?.value].flat().some((reply) => reply?.output?.shares);
    if (!isPlacing) post(message, ...rest);
  };
}

test("a wall caps what suppression can do, and an edit during a search is kept", async ({
  page,
}) => {
  const plan = {
    radars: [{ x: 42, y: 45, headingDeg: 0 }],
    walls: [{ from: [45, 30], to: [45, 60], lossDb: 200 }],
    zone: {
      area: [
        [40, 40],
        [50, 40],
        [50, 50],
        [40, 50],
      ],
    },
  };
  await page.route(/\/tasks-[\w-]+\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${withholdPlacings})();${await response.text()}` });
  });
  await open(page, planLink(plan));
  await expectResult(page, "coveredShare", 0.5, 0.005);
  await expect(page.getByText(/the most gives 50.0%.*capped by wall/)).toBeVisible();

  await page.getByRole("radio", { name: "A set number" }).check();
  await typeInto(page, "place.place", "2");
  await page.getByRole("button", { name: "Place for me" }).click();
  await typeInto(page, "site.radarX", "41");
  await expect(page.getByText(/Best so far.*100/)).toBeVisible();
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByText("Your edits during the search are kept")).toBeVisible();
  await expect(numberBox(page, "site.radarX")).toHaveValue("41 m");
  await expectResult(page, "coveredShare", 1, 0.005);
});
