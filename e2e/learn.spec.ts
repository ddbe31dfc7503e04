import {
  dragSlider,
  expect,
  expectResult,
  open,
  resultOf,
  test,
  typeInto,
} from "./support/index.ts";

const linked = (page) => Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
const expectStep = (page, step) =>
  expect(page.locator("main")).toHaveAttribute("data-step", String(step));

test.use({ viewport: { width: 1280, height: 720 } });

test("the whole lesson leaves the user's scenario alone, until they explore from it", async ({
  page,
}) => {
  await open(page, "v=1&view=learn&targetRangeM=23&seed=5");
  const answer = page.locator("[data-answer]");

  for (let step = 1; step <= 8; step++) {
    await expectStep(page, step);
    await expect(answer).toHaveCount(0);
    await page.locator("[data-choice=a]").click();
    await expect(answer).toBeVisible();
    if (step === 3) {
      await page.getByRole("button", { name: "Draw again" }).click();
      const pdc = await resultOf(page, "pdc");
      await expectResult(page, "simulatedPdc", pdc, 4 * Math.sqrt((pdc * (1 - pdc)) / 5000));
    }
    if (step === 5) await expectResult(page, "optimumBandwidthHz", 351.5e6, 0.05e6);

    const control = page.getByRole("slider").first();
    const before = await control.inputValue();
    await control.press("ArrowRight");
    await expect(control).not.toHaveValue(before);
    await expectStep(page, step);
    await page.keyboard.press("PageDown");
  }

  await page.getByRole("button", { name: /^Step 5/ }).click();
  await page.keyboard.press("ArrowLeft");
  await expectStep(page, 4);
  await typeInto(page, "learn.powerDbm", "12");
  await expect.poll(() => linked(page)["learn.powerDbm"]).toBe("12");
  const own = Object.entries(linked(page)).filter(([key]) => !key.startsWith("learn."));
  expect(Object.fromEntries(own)).toEqual({
    v: "1",
    view: "learn",
    step: "4",
    targetRangeM: "23",
    seed: "5",
  });

  const pdc = await resultOf(page, "pdc");
  await page.getByRole("button", { name: "Explore from here" }).click();
  await expect.poll(() => linked(page).txPowerDbm).toBe("12");
  await expectResult(page, "pdc", pdc);
  await page.goBack();
  await expectStep(page, 4);
  expect(linked(page).targetRangeM).toBe("23");
  expect(linked(page).txPowerDbm).toBeUndefined();
});

test("a clicker alone reveals and turns every slide, and each fits a projector", async ({
  page,
}) => {
  await open(page, "v=1&view=learn&learn.presenting=on");
  const overflow = () => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
  const views = page.getByRole("navigation", { name: "Views" });

  for (let step = 1; step <= 8; step++) {
    await expectStep(page, step);
    await expect(views).toHaveCount(0);
    expect(await overflow(), `the question of step ${step}`).toBe(0);
    // A dragged slider and a menu must hand the arrows back.
    if (step === 1) await dragSlider(page, "learn.echoRangeM", 0.8);
    if (step === 6) await page.getByRole("combobox").focus();
    await page.keyboard.press(step % 2 || step === 6 ? "ArrowRight" : "PageDown");
    await expect(page.locator("[data-answer]")).toBeVisible();
    expect(await overflow(), `the answer of step ${step}`).toBe(0);
    await page.keyboard.press("PageDown");
  }

  await page.keyboard.press("Escape");
  await expect(views).toBeVisible();
});
