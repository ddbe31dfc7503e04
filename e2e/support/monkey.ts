import { VIEWS } from "../../src/core/document/document.ts";
import { PARAMETERS } from "../../src/core/scenario/parameters.ts";

/** Buttons that leave the page, or hand over to the browser's own dialogs. */
const OFF_LIMITS = /print|present|full screen|open .*file|choose .*file|reload/i;

/** A user who does anything at all. The same seed makes the same draws. */
export function createMonkey(page, seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (items) => items[Math.floor(random() * items.length)];

  /** Brings a random match into sight, and tells what and where it is. */
  function find(selector) {
    return page.evaluate(
      ([selector, draw]) => {
        const all = [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
        const element = all[Math.floor(draw * all.length)];
        if (!element) return null;
        element.scrollIntoView({ block: "center", behavior: "instant" });
        element.focus();
        const { x, y, width, height } = element.getBoundingClientRect();
        const label = element.name || element.ariaLabel || element.textContent.slice(0, 40);
        return { x, y, width, height, label };
      },
      [selector, random()],
    );
  }

  async function drag(selector) {
    const box = await find(selector);
    if (!box) return "nothing";
    const somewhere = () => [box.x + random() * box.width, box.y + random() * box.height];
    await page.mouse.move(...somewhere());
    await page.mouse.down();
    await page.mouse.move(...somewhere(), { steps: 3 });
    await page.mouse.up();
    return box.label;
  }

  function extremeOf(field) {
    if (!field) return pick([0, 1, 3, 1e-3, 50, 1e6, -20]);
    const { min, max, whole, slider } = field;
    const between = min > 0 ? min * (max / min) ** random() : min + (max - min) * random() ** 3;
    return pick([min, max, slider.max, whole ? Math.round(between) : between]);
  }

  const moves = {
    slide: () => drag('[role="slider"]'),
    dragPicture: () => drag("main canvas, main .recharts-wrapper, main [role='img']"),
    async type() {
      const box = await find("[data-parameter] input:not([type]), aside input:not([type])");
      if (!box) return "nothing";
      const text = String(extremeOf(PARAMETERS[box.label]));
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
      await page.keyboard.press("Enter");
      return `${box.label} ${text}`;
    },
    async choose() {
      const choice = await find('select, input[type="radio"]');
      if (choice) await page.keyboard.press(pick(["ArrowDown", "ArrowDown", "ArrowUp"]));
      return choice?.label;
    },
    async press() {
      const button = await find("button:enabled, summary");
      if (!button || OFF_LIMITS.test(button.label)) return "nothing";
      await page.keyboard.press("Enter");
      return button.label;
    },
    async switchView() {
      const index = VIEWS.indexOf(pick(VIEWS));
      await page.keyboard.press("Escape");
      await page.evaluate((at) => document.querySelectorAll("header nav a")[at]?.click(), index);
      return VIEWS[index];
    },
    back: () => page.evaluate(() => void (navigation.canGoBack && history.back())),
    forward: () => page.evaluate(() => history.forward()),
  };
  const often = ["slide", "type", "type", "choose", "press"];

  /** Makes one move, and says what it was. */
  return async function move() {
    const name = pick([...Object.keys(moves), ...often]);
    return `${name} ${(await moves[name]()) ?? ""}`;
  };
}
