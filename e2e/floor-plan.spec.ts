import { readFileSync, writeFileSync } from "node:fs";
import { expect, open, resultOf, test, typeInto } from "./support/index.ts";

const PICTURES = "image/png,image/jpeg";
const SURVEY =
  "longitude,latitude\n10,50\n10.0002,50\n10.0001,50.00005\n10,50.0001\n10.0002,50.0001";

/** A PNG of a room's outline. */
async function png(page, width, height) {
  const address = await page.evaluate(
    (size) => {
      const canvas = Object.assign(document.createElement("canvas"), size);
      canvas.getContext("2d").strokeRect(10, 10, size.width - 20, size.height - 20);
      return canvas.toDataURL();
    },
    { width, height },
  );
  return Buffer.from(address.split(",")[1], "base64");
}

async function saved(page, name) {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return JSON.parse(readFileSync(await (await download).path(), "utf8"));
}

test("a floor plan is scaled and kept, and the site leaves as files and a report", async ({
  page,
}) => {
  await open(page, "view=site");
  const upload = (accepts, name, buffer) =>
    page.locator(`main input[accept="${accepts}"]`).setInputFiles({ name, mimeType: "", buffer });
  await upload("", "<b>yard.csv", Buffer.from(SURVEY));
  await expect(page.getByRole("button", { name: "GeoJSON" })).toBeVisible();

  await upload(PICTURES, "notes.png", Buffer.from("no picture"));
  await expect(page.getByText("notes.png is not a PNG or JPEG")).toBeVisible();
  // A buffer this large takes many seconds to reach the browser.
  const scan = test.info().outputPath("scan.png");
  writeFileSync(scan, Buffer.alloc(21e6));
  await page.locator('main input[accept*="png"]').setInputFiles(scan);
  await expect(page.getByText("at most 20 MB")).toBeVisible();

  await upload(PICTURES, "room.png", await png(page, 400, 200));
  const picture = page.locator("[data-floor-picture] image");
  const widthPx = Number(await picture.getAttribute("width"));
  const surface = page.getByRole("application", { name: "Mark a known length" });
  await surface.dblclick({ position: { x: 100, y: 100 } });
  await surface.click({ position: { x: 220, y: 260 } });
  await typeInto(page, "picture-length", "5");
  await expect(page).toHaveURL(/picture=/);

  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByText("picture does not travel in the link")).toBeVisible();
  const { box, image } = (await saved(page, "Save scenario and site")).picture;
  expect(box[2] - box[0]).toBeCloseTo((5 * widthPx) / 200, 1);
  await expect(page).toHaveURL((url) => url.hash.includes(String(box[0])));
  await page.reload();
  await expect(picture).toHaveAttribute("href", image);

  expect((await saved(page, "Plan file")).radars).toHaveLength(1);
  const [longitude, latitude] = (await saved(page, "GeoJSON")).features[0].geometry.coordinates;
  expect([longitude, latitude]).toEqual([expect.closeTo(10.0001, 7), expect.closeTo(50.00005, 7)]);

  const share = await resultOf(page, "siteShare");
  await page.getByRole("button", { name: "Report" }).click();
  const report = page.getByRole("article", { name: "Report" });
  await expect(report.getByRole("row").last()).toContainText("50.00005010.000100");
  await expect(report).toContainText("<b>yard.csv");
  await expect(report.locator("[data-floor-picture]")).toBeAttached();
  expect(await resultOf(page, "siteShare")).toBe(share);
});
