import {
  expect,
  expectResult,
  numberBox,
  open,
  resultOf,
  slider,
  test,
  typeInto,
} from "./support/index.ts";

const DEFAULT_PDC = 0.868172;
const PDC_AT_1_GHZ_BANDWIDTH = 0.985071;
const PDC_AT_50_M = 0.46602;

const historyLength = (page) => page.evaluate(() => history.length);

test("the address opens the same numbers in a new page", async ({ page, context }) => {
  await open(page);
  await slider(page, "targetRangeM").click();
  await typeInto(page, "thresholdRatio", "3 dB");
  await expect(page).toHaveURL(/thresholdRatio=.*targetRangeM=/);

  const colleague = await context.newPage();
  await colleague.goto(page.url());
  const pdc = await resultOf(colleague, "pdc");
  expect(pdc).toBeLessThan(0.8);
  await expectResult(page, "pdc", pdc, 0);
});

test("a bad link opens with its good keys, and names the bad ones", async ({ page }) => {
  await open(page, "v=1&bandwidthHz=1e+9&targetRange=20&weibullShape=<b>99</b>&seed=%E0%A4%A");
  await expectResult(page, "pdc", PDC_AT_1_GHZ_BANDWIDTH);
  const notice = page.getByRole("status").filter({ hasText: "this link" });
  await expect(notice.getByRole("listitem")).toContainText([
    "Did you mean targetRangeM?",
    'weibullShape is "<b>99</b>"',
    "seed is",
  ]);

  await page.goto("./#v=2&farFieldM=25");
  await expect(notice.getByRole("listitem")).toContainText([
    /newer version/,
    /targetRangeM.*farFieldM/,
  ]);
  await expect(numberBox(page, "targetRangeM")).toHaveValue("25 m");

  await page.goto("./#v=1&targetRangeM=50");
  await expectResult(page, "pdc", PDC_AT_50_M);
  await expect(notice).toHaveCount(0);
});

test("Back and Forward step through changes", async ({ page }) => {
  await open(page);
  await typeInto(page, "targetRangeM", "50");
  await expect(page).toHaveURL(/targetRangeM=50$/);
  await typeInto(page, "targetRangeM", "20");
  await expect(page).toHaveURL(/targetRangeM=20$/);

  await page.goBack();
  await expectResult(page, "pdc", PDC_AT_50_M);
  await page.goBack();
  await expectResult(page, "pdc", DEFAULT_PDC);
  await page.goForward();
  await expectResult(page, "pdc", PDC_AT_50_M);
  await expect(numberBox(page, "targetRangeM")).toHaveValue("50 m");
});

test("a drag makes one history entry, and so does a run of arrow keys", async ({ page }) => {
  await open(page);
  const before = await historyLength(page);

  await slider(page, "targetRangeM").hover();
  await page.mouse.down();
  await expect(page).toHaveURL(/targetRangeM=/);
  await page.mouse.move(0, 450, { steps: 3 });
  await page.mouse.up();
  await expect(page).toHaveURL(/targetRangeM=3$/);
  expect(await historyLength(page)).toBe(before + 1);

  await slider(page, "txPowerDbm").focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
  const power = parseFloat(await numberBox(page, "txPowerDbm").inputValue());
  await expect(page).toHaveURL(new RegExp(`txPowerDbm=${power}&`));
  expect(await historyLength(page)).toBe(before + 2);
});
