import { setTimeout as sleep } from "node:timers/promises";

/** Half the thumb's width: its centre never gets nearer than this to an end of the track. */
const THUMB_PX = 7;
const STEP_MS = 1000 / 60;

export async function untilIdle(page) {
  await page.waitForFunction(
    () => document.querySelector(".recharts-curve") && !document.querySelector("[aria-busy=true]"),
    null,
    { polling: 50 },
  );
}

/**
 * Drags a slider with the mouse between two fractions of its track. The moves keep to the clock,
 * as a hand's do, whether or not the page has dealt with the last one.
 */
export async function drag(page, { key, from, to, steps }) {
  const slider = page.locator(`[data-parameter="${key}"] input[type=range]`);
  await slider.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
  const { x, y, width, height } = await slider.boundingBox();
  const session = await page.context().newCDPSession(page);
  const send = (type, step) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: x + THUMB_PX + (from + ((to - from) * step) / steps) * (width - 2 * THUMB_PX),
      y: y + height / 2,
      button: "left",
      buttons: type === "mouseReleased" ? 0 : 1,
      clickCount: type === "mouseMoved" ? 0 : 1,
    });

  await send("mousePressed", 0);
  // A hand rests for a moment between the press and the move.
  const start = performance.now() + 100;
  const moves = [];
  for (let step = 1; step <= steps; step++) {
    await sleep(start + step * STEP_MS - performance.now());
    moves.push(send("mouseMoved", step));
  }
  await Promise.all(moves);
  await sleep(100);
  await send("mouseReleased", steps);
  await session.detach();
}

/** The processor time, in ms, that the page's main thread spends on everything during `action`. */
export async function mainThreadMs(page, action) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  async function read() {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  }
  const before = await read();
  await action();
  const after = await read();
  await session.detach();
  return after - before;
}
