import { readFile } from "node:fs/promises";
import { expect, expectResult, numberBox, open, test, typeInto } from "./support/index.ts";

const SIZE_M = 6;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const surfaceOf = (page) => page.getByRole("application", { name: "The scene, to draw in" });
const bodiesOf = (page) => page.locator("[data-scatterers]");

async function drag(page, from, to) {
  const { x, y, width } = await surfaceOf(page).boundingBox();
  const onPage = ([xM, yM]) => [x + width * (0.5 + xM / SIZE_M), y + width * (0.5 - yM / SIZE_M)];
  await page.mouse.move(...onPage(from));
  await page.mouse.down();
  await page.mouse.move(...onPage(to), { steps: 3 });
  await page.mouse.up();
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

test("a drawn scene echoes at the right range, and survives undo, a link and a file", async ({
  page,
  context,
}) => {
  // The wave starts paused, which leaves the processor to the echo.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "view=waves");
  await typeInto(page, "scene.bandwidthHz", "300 MHz");
  await expect(button(page, "Back to random clutter")).toBeVisible();
  await button(page, "Empty").click();
  await button(page, "Cylinder").click();
  await drag(page, [2, 0], [2.4, 0]);
  await expect(page.locator('[name="selected.material"]:checked')).toHaveValue("conductor");

  // The near face is at 1.6 m and the centre at 2 m. The tolerance is a fifth of a range cell.
  await page.locator('[name="waves.source"][value="pulse"]').check();
  await expectResult(page, "echoRangeM", 1.6, 0.1);
  await button(page, "Play").click();
  await expect(page.getByText("The profile builds up")).toBeVisible();
  await button(page, "Pause").click();
  await page.locator('[name="waves.source"][value="continuous"]').check();

  const cylinder = await bodiesOf(page).getAttribute("d");
  await button(page, "Undo").click();
  await expect(bodiesOf(page)).toHaveAttribute("d", "");
  await press(page, "ControlOrMeta+Shift+z");
  await expect(bodiesOf(page)).toHaveAttribute("d", cylinder);

  await button(page, "Square").press("Enter");
  await press(page, "Enter", "ArrowUp", "ArrowUp", "ArrowLeft");
  await expect(numberBox(page, "selected.y")).toHaveValue(/^(0\.2 m|20 cm|200 mm)$/);
  await press(page, "Delete");
  await expect(bodiesOf(page)).toHaveAttribute("d", cylinder);
  await press(page, "ControlOrMeta+z", "n");
  await page.locator('[name="selected.material"][value="dielectric"]').check();
  await typeInto(page, "selected.permittivity", "4");
  await button(page, "Target").press("Enter");
  await press(page, "ArrowDown", "Enter");
  await expect(page.locator("[data-range-cell]")).toBeVisible();

  const drawn = await bodiesOf(page).getAttribute("d");
  const downloading = page.waitForEvent("download");
  await button(page, "Save scene").click();
  const file = await (await downloading).path();
  expect(JSON.parse(await readFile(file, "utf8"))).toMatchObject({
    scatterers: [
      { permittivity: "conductor" },
      { x: 1.4, y: 0.2, shape: "square", permittivity: 4 },
    ],
    target: [1.5, -0.1],
  });

  const other = await context.newPage();
  await other.emulateMedia({ reducedMotion: "reduce" });
  await other.goto(page.url());
  await expect(bodiesOf(other)).toHaveAttribute("d", drawn);

  await button(other, "Empty").click();
  await expect(bodiesOf(other)).toHaveAttribute("d", "");
  const choosing = other.waitForEvent("filechooser");
  await button(other, "Open scene").click();
  await (await choosing).setFiles(file);
  await expect(bodiesOf(other)).toHaveAttribute("d", drawn);
  await expect(other.locator("[data-range-cell]")).toBeVisible();
});
