import { readReference } from "../fixtures/reference.ts";
import { runCommand } from "./support/command.ts";
import { expect, numberBox, open, test, typeInto } from "./support/index.ts";

const [people, , , lowPower] = readReference("chirps");

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

test("a chirp is dropped, typed, kept in the link and undone", async ({ page }) => {
  const card = page.locator('[data-figure="chirp"]');
  const summary = card.getByRole("button", { name: /^Chirp/ });

  await test.step("a drop on another view opens Design", async () => {
    await open(page);
    await expect(page.locator("main h2").first()).toBeAttached();
    await drop(page, "people.cfg", people.text);
    await expect(summary).toContainText(/8\.6\d\scm.*7\.45\sm.*±4\.44\sm\/s/);
    await expect(page).toHaveURL(/metric=pd/);
    await expect(card.getByText("Paper’s default")).toHaveCount(5);
  });

  await test.step("bad text names its line and changes nothing", async () => {
    const link = page.url();
    await card.locator("textarea").fill(lowPower.text.replace("400 64", "400 1"));
    await expect(card.getByRole("alert")).toContainText("line 4: The frame is a single burst");
    expect(page.url()).toBe(link);
  });

  await test.step("the text can be mended, and Back undoes it", async () => {
    await card.locator("textarea").evaluate((box) => {
      const bursts = box.value.indexOf("1 100");
      box.setSelectionRange(bursts, bursts + 1);
    });
    await page.keyboard.type("64");
    await card.getByRole("button", { name: "Read text" }).click();
    await expect(page).toHaveURL(/pulses=64/);
    await page.goBack();
    await expect(numberBox(page, "design.loops")).toHaveValue("96");
    await expect(summary).toContainText(/7\.45\sm/);
  });

  await test.step("what is typed survives a reload", async () => {
    await card.getByRole("button", { name: "Assume typical figures" }).click();
    await expect(card.getByText("Paper’s default")).toHaveCount(0);
    await typeInto(page, "design.slopeMhzPerUs", "26.25");
    await expect(page).toHaveURL(/slopeMhzPerUs=26.25/);
    await page.reload();
    await expect(summary).toContainText(/14\.9\sm/);
  });

  await test.step("it says when the scenario has left it", async () => {
    await typeInto(page, "bandwidthHz", "1 GHz");
    await expect(summary).toContainText("Not in use");
    await summary.click();
    await expect(card).toContainText("differs from this chirp in its bandwidth.");
    await card.getByRole("button", { name: "Use this chirp" }).click();
    await expect(summary).toContainText(/14\.9\sm/);
  });
});

test("the command prints a scenario that the other commands read", async () => {
  const read = await runCommand(["chirp", "-"], { input: lowPower.text });
  expect(JSON.parse(read.stdout).pulses).toBe(64);
  expect(read.stderr).toContain("note: No .cfg file gives the power");
  expect(await runCommand(["eval", "-"], { input: read.stdout })).toMatchObject({ code: 0 });

  const refused = await runCommand(["chirp", "-"], { input: `${people.text}\nadvFrameCfg 2` });
  expect(refused).toMatchObject({ code: 2, stdout: "" });
  expect(refused.stderr).toContain("Standard input, line 11:");
});
