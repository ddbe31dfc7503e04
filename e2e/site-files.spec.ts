import { kmlOf, workbookOf, zipOf } from "../fixtures/survey-files.ts";
import { expect, open, test } from "./support/index.ts";

async function openSurvey(page, name, bytes) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open survey" }).click();
  await (await chooser).setFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
}

test("a workbook's sheet and diameters are chosen, and a KMZ's polygon joins the plan", async ({
  page,
}) => {
  await open(page, "view=site");
  const card = page.getByRole("region", { name: "Survey", exact: true });
  const press = (name) => card.getByRole("button", { name, exact: true }).click();
  const trees = [
    ["lon", "lat", "dbh"],
    [8, 50, 20],
    [8.0002, 50.0001, 35],
    [8.0001, 50.0002, 28],
  ];
  await openSurvey(page, "plots.xlsx", workbookOf({ North: trees.slice(0, 3), South: trees }));
  await press("South");
  await press("Use diameters as widths");
  await expect(card.getByRole("button", { name: "Use these columns" })).toBeDisabled();
  await card.getByLabel("Widths in").selectOption("cm");
  await press("Use these columns");
  await expect(card).toContainText("3 points, with widths");

  const ring = "8,50 8.0003,50 8.0003,50.0002 8,50.0002 8,50";
  const yard = `<name>&lt;b>Yard</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${ring}</coordinates></LinearRing></outerBoundaryIs></Polygon>`;
  await openSurvey(page, "yard.kmz", zipOf({ "doc.kml": kmlOf([yard]) }));
  await expect(card.getByRole("listitem")).toContainText("<b>Yard");
  await press("Use as the zone");
  await expect(page).toHaveURL(/plan=/);
  const withZone = page.url();
  await press("Add as walls");
  await expect(page).not.toHaveURL(withZone);
  await expect(card).toContainText("3 points, with widths");
});
