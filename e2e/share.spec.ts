import { expect, expectResult, open, test, typeInto } from "./support/index.ts";

const PUBLISHED = "https://example.org/radar/";

async function openShare(page) {
  await page.getByRole("button", { name: "Share" }).click();
  const panel = page.getByRole("dialog", { name: "Share" });
  return {
    panel,
    link: panel.getByRole("textbox", { name: "Link" }),
    note: panel.getByText("opens only on this machine"),
  };
}

test("Share copies a link that opens the same numbers", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page);
  await typeInto(page, "bandwidthHz", "1 GHz");
  const { panel } = await openShare(page);
  await panel.getByRole("button", { name: "Copy link" }).click();
  await expect(panel.getByRole("button", { name: "Copied" })).toBeVisible();

  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(`${baseURL}#v=1&bandwidthHz=1e9`);
  const colleague = await context.newPage();
  await colleague.goto(copied);
  await expectResult(colleague, "pdc", 0.985071);
});

test("a link to this machine says so, until a public address is set", async ({ page, baseURL }) => {
  await open(page, "targetRangeM=20");
  const { panel, link, note } = await openShare(page);
  await expect(note).toBeVisible();

  await typeInto(page, "publicAddress", "ftp://example.org/");
  await expect(panel.getByRole("alert")).toContainText("web address");
  await expect(link).toHaveValue(`${baseURL}#v=1&targetRangeM=20`);

  await typeInto(page, "publicAddress", PUBLISHED);
  await expect(note).toHaveCount(0);
  await page.reload();
  await openShare(page);
  await expect(link).toHaveValue(`${PUBLISHED}#v=1&targetRangeM=20`);

  await typeInto(page, "publicAddress", "");
  await expect(note).toBeVisible();
});

test("Share works where storage, the clipboard and history are all denied", async ({ page }) => {
  await page.addInitScript(() => {
    const deny = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: deny });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    history.pushState = history.replaceState = deny;
    addEventListener("copy", () => (window.copied = String(getSelection())));
  });
  await open(page);
  await typeInto(page, "targetRangeM", "20");
  const { panel } = await openShare(page);
  await typeInto(page, "publicAddress", PUBLISHED);
  await panel.getByRole("button", { name: "Copy link" }).click();

  await expect(panel.getByRole("button", { name: "Copied" })).toBeVisible();
  expect(await page.evaluate(() => window.copied)).toBe(`${PUBLISHED}#v=1&targetRangeM=20`);
});

test("the QR code fills the screen, unless the link is too long for one", async ({ page }) => {
  await open(page);
  const { panel } = await openShare(page);
  const enlarge = panel.getByRole("button", { name: "Enlarge for the room" });
  await enlarge.click();
  const code = page.getByRole("dialog", { name: "Enlarged QR code" }).getByRole("img");
  expect((await code.boundingBox()).height).toBe(page.viewportSize().height);
  await page.keyboard.press("Escape");
  await expect(enlarge).toBeFocused();

  await page.goto(`./?${"x".repeat(3000)}`);
  await openShare(page);
  await expect(panel).toContainText("too long for a QR code");
});
