import { expect, open, test } from "./support/index.ts";

test("a worked example is one step, and asks before it replaces the user's work", async ({
  page,
}) => {
  const examples = page.getByRole("region", { name: "Worked examples" });
  const survey = page.getByRole("region", { name: "Survey", exact: true });
  const press = (name) => examples.getByRole("button", { name }).click();

  await open(page, "v=1&view=site");
  await expect(survey).toContainText("Clustered sample");
  await press("Office");
  await expect(survey).toContainText("Generated example: office");
  await expect(page).toHaveURL(/plan=/);
  await page.goBack();
  await expect(survey).toContainText("Clustered sample");
  await expect(page).not.toHaveURL(/carrierHz|plan=/);

  // An example that came by a link is still not the user's work.
  await page.goForward();
  await page.reload();
  await press("Fence along trees");
  await expect(survey).toContainText("Generated example: fence");
  await expect(page).toHaveURL(/clutterHeightM=10/);

  await page.evaluate(() => (location.hash = "v=1&view=site&txPowerDbm=41"));
  await expect(survey).toContainText("Clustered sample");
  await press("Office");
  await expect(examples).toContainText("replaces your scenario.");
  await press("Cancel");
  await expect(survey).toContainText("Clustered sample");
  await press("Office");
  await press("Open with my scenario");
  await expect(page).toHaveURL(/txPowerDbm=41.*plan=/);
});
