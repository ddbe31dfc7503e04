import { expect, expectResult, numberBox, open, resultOf, test } from "./support/index.ts";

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
