import AxeBuilder from "@axe-core/playwright";
import { dragSlider, expect, open, slider, test } from "./support/index.ts";

const PHONE = { width: 390, height: 844 };

const VIEWS = [
  "view=explore",
  "view=paper",
  "view=waves",
  "view=waves&waves.source=pulse",
  "view=waves&waves.mode=check",
  "view=design",
  "view=design&design.tab=improve",
  "view=design&design.report=on",
  "view=site",
  "view=learn",
  "embed=4a",
];

test.use({ contextOptions: { reducedMotion: "reduce" } });

async function settle(page) {
  await expect(page.locator("main h2").first()).toBeAttached();
  await expect(page.locator('[aria-busy="true"], [data-dimmed]')).toHaveCount(0);
}

/** Each violation of axe's default rules, by its rule and its element. */
async function violations(page, within = "html") {
  // The legacy mode saves opening a second page for each scan. It differs only for frames.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const found = (await axe.include(within).analyze()).violations;
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function showTheme(page, theme) {
  await page.emulateMedia({ colorScheme: theme });
  await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
}

for (const fragment of VIEWS) {
  test(`axe passes ${fragment}, light on a desk and dark on a phone`, async ({ page }) => {
    await open(page, fragment);
    await settle(page);
    expect(await violations(page)).toEqual([]);

    await page.setViewportSize(PHONE);
    await showTheme(page, "dark");
    for (const sheet of await page.getByRole("button", { name: "Parameters" }).all())
      await sheet.click();
    await page.locator("details").evaluateAll((all) => all.forEach((one) => (one.open = true)));
    await settle(page);
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  });
}

test("each panel that opens passes axe, and gives the focus back", async ({ page }) => {
  await open(page);
  for (const name of ["Presets", "My scenarios", "Share", /^Save$/, "Show the working"]) {
    const trigger = page.getByRole("button", { name }).first();
    await trigger.press("Enter");
    await expect(page.getByRole("dialog").getByRole("button").first()).toBeVisible();
    for (const theme of ["dark", "light"]) {
      await showTheme(page, theme);
      await settle(page);
      expect(await violations(page, "[role=dialog]")).toEqual([]);
    }
    await page.keyboard.press("Tab");
    await page.keyboard.press("Escape");
    await expect(trigger).toBeFocused();
  }
});

test("the keyboard skips the rail, and never loses its place", async ({ page }) => {
  await open(page, "view=waves");
  await settle(page);
  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Skip to the results" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("radio", { name: "Wave lab" })).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("radio", { name: "Full-wave check" })).toBeFocused();

  await page.setViewportSize(PHONE);
  await open(page, "targetRangeM=20");
  await page.getByRole("button", { name: "Parameters" }).press("Enter");
  await page.getByRole("button", { name: /^Reset to 10/ }).press("Enter");
  await expect(slider(page, "targetRangeM")).toBeFocused();

  await settle(page);
  const sheet = await page.locator("aside").boundingBox();
  for (const name of ["Draw again", "Monte Carlo dots"]) {
    const button = page.getByRole("button", { name });
    // In the window, but under the sheet.
    await button.evaluate((element) => scrollBy(0, element.getBoundingClientRect().y - 700));
    await button.focus();
    const { y, height } = await button.boundingBox();
    expect(y + height).toBeLessThan(sheet.y);
  }
});

test("a warning keeps quiet during a drag", async ({ page }) => {
  await open(page, "bandwidthHz=1e7");
  const warning = page.getByRole("main").getByRole("status").first();
  await dragSlider(page, "txPowerDbm", 0.8, { release: false });
  await expect(warning).toHaveAttribute("aria-live", "off");
  await page.mouse.up();
  await expect(warning).toHaveAttribute("aria-live", "polite");
});
