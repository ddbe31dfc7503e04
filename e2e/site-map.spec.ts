import { expect, expectResult, linkedPlan, numberBox, open } from "./support/index.ts";
import { resultOf, test, typeInto } from "./support/index.ts";

async function dragBy(page, handle, dx, dy) {
  // A mark is under the surface that takes its presses.
  await handle.hover({ force: true });
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await page.mouse.up();
}

test("the site's map follows its handles, and its surroundings go to the wave lab", async ({
  page,
}) => {
  await open(page, "view=site&bandwidthHz=1e9");
  const card = page.locator('[data-figure="site"]');
  await expect(card).toHaveAttribute("aria-busy", "false");
  const atCentre = await resultOf(page, "siteShare");

  await dragBy(page, card.locator("[data-disc]"), -120, 80);
  await expect(page).toHaveURL(/plan=/);
  await expect(card).toHaveAttribute("aria-busy", "false");
  expect(await resultOf(page, "siteShare")).not.toBe(atCentre);
  // The whole drag is one step back.
  await page.goBack();
  await expectResult(page, "siteShare", atCentre);

  await dragBy(page, card.locator("[data-knob]"), -44, -60);
  await page.keyboard.press("]");
  await expect(numberBox(page, "site.heading")).toHaveValue("80°");

  await card.locator("[data-plot-area]").hover({ position: { x: 150, y: 100 } });
  await expect(card.locator("[data-map-tip]")).toContainText(/(passes|fails).*m from the radar/);

  await dragBy(page, card.getByRole("slider", { name: "Left edge of the window" }), 100, 0);
  await expect(page).toHaveURL(/site\.x0=/);

  await card.getByRole("button", { name: "Send to Waves" }).click();
  await expect(page).toHaveURL(/view=waves.*scene=/);
  await expect(page.getByText("square around the radar")).toBeVisible();
  await expect(page.getByRole("button", { name: "Undo" })).toBeEnabled();
  await page.getByRole("link", { name: "Site", exact: true }).click();
  await expect(page.getByText("square around the radar")).toBeHidden();

  await open(page, "view=site&site.x1=100&site.radarX=99&site.radarY=50");
  await expect(card.getByText("The target is off the surveyed ground")).toBeInViewport();
  const radar = await card.locator("[data-disc]").boundingBox();
  const grip = await card.getByRole("slider", { name: "Right edge of the window" }).boundingBox();
  expect(Math.abs(grip.y - radar.y)).toBeGreaterThan(30);
});

test("a room is drawn, its radars are placed, and its link opens in a new page", async ({
  page,
  context,
}) => {
  await open(page, "view=site&site.sample=random");
  const button = (name) => page.getByRole("button", { name, exact: true });
  const surface = page.getByRole("application", { name: "The site, to draw on" });
  async function placeAt(across, down) {
    await surface.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await surface.boundingBox();
    return [x + across * width, y + down * height];
  }

  await button("Start a blank site").click();
  await page.mouse.move(...(await placeAt(0.2, 0.8)));
  await page.mouse.down();
  await page.mouse.move(...(await placeAt(0.7, 0.3)), { steps: 3 });
  await page.mouse.up();
  await typeInto(page, "selected.width", "6");
  await typeInto(page, "selected.depth", "5");
  await expect(page.locator("[data-drawing-readout]")).toContainText("6 m, 5 m, 6 m, 5 m");
  await button("Allow mounts along it").click();

  await button("Wall").click();
  await page.mouse.click(...(await placeAt(0.5, 0.8)));
  await page.mouse.move(...(await placeAt(0.5, 0.6)));
  await page.keyboard.type("3\n");
  await expect(numberBox(page, "selected.length")).toHaveValue("3 m");
  await typeInto(page, "selected.lossDb", "12");

  await button("Place for me").click();
  await expect(page.locator("[data-radar]").first()).toBeVisible();
  await expect(button("Place for me")).toBeVisible();
  await expect.poll(() => resultOf(page, "coveredShare")).toBeGreaterThanOrEqual(0.95);
  const share = await resultOf(page, "coveredShare");
  const radars = await page.locator("[data-radar]").count();
  await expect.poll(() => linkedPlan(page)?.radars?.length).toBe(radars);
  expect(linkedPlan(page).walls).toMatchObject([{ lossDb: 12 }]);

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.locator("[data-radar]")).toHaveCount(radars);
  await expectResult(other, "coveredShare", share);
});
