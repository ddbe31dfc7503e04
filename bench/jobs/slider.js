// How a slider drag feels, on the production page and with real mouse events.
import { quantile } from "d3-array";
import { setTimeout as sleep } from "node:timers/promises";
import { longestTaskMs, timeSteps } from "../drag-probe.js";
import { drag, mainThreadMs, untilIdle } from "../drag.js";
import { limitRow, ratioRow, round } from "../harness/report.js";

/** Stretches of track, as fractions, over which each slider moves the curves a long way. */
const DENSITY = { key: "clutterDensityPerM2", from: 0.25, to: 0.65 };
const RANGE = { key: "targetRangeM", from: 0.15, to: 0.5 };
const BANDWIDTH = { key: "bandwidthHz", from: 0.3, to: 0.7 };

const STEPS = 40;
/** Time for the axes to refit after a release. */
const AFTERMATH_MS = 350;

function turnBack(stroke) {
  return Object.assign(stroke, { from: stroke.to, to: stroke.from });
}

async function openIdle({ openProduct }, fragment) {
  const page = await openProduct(fragment);
  await untilIdle(page);
  return page;
}

function chartsOnScreen(page) {
  return page.locator("[data-figure] .recharts-surface").evaluateAll((charts) =>
    charts.flatMap((chart) => {
      const { top, width, height } = chart.getBoundingClientRect();
      const id = chart.closest("[data-figure]").dataset.figure;
      return top < innerHeight && height > 0 ? { id, width, height } : [];
    }),
  );
}

/** The densities that a drag passes through, read from the control as the page shows them. */
async function densitiesOf(page, stroke) {
  await page.evaluate((key) => {
    const box = document.querySelector(`[name="${key}"]`);
    window.densities = [];
    window.record = () => window.densities.push(parseFloat(box.value));
    addEventListener("input", window.record);
  }, stroke.key);
  await drag(page, stroke);
  return page.evaluate(() => {
    removeEventListener("input", window.record);
    return window.densities;
  });
}

/** Charts with no page around them. A step's time takes in the axes' refit after the release. */
async function bareCharts({ openBench, tiny }, input) {
  const page = await openBench();
  const call = (...args) => page.evaluate((args) => window.call("charts", ...args), args);
  async function play() {
    await call("play");
    await sleep(tiny ? 0 : AFTERMATH_MS);
  }
  const stepMs = async () => (await mainThreadMs(page, play)) / input.values.length;
  return { page, stepMs, curves: await call("prepare", input) };
}

async function stepCostRows(context, page) {
  const stroke = { ...DENSITY, steps: context.tiny ? 2 : STEPS };
  const charts = await chartsOnScreen(page);
  const values = await densitiesOf(page, stroke);
  const bare = { charts, key: stroke.key, values };
  const plainCharts = await bareCharts(context, { ...bare, kind: "plain" });
  const ourCharts = await bareCharts(context, { ...bare, kind: "ours" });
  if (plainCharts.curves === 0 || plainCharts.curves !== ourCharts.curves)
    throw new Error("The two kinds of chart did not draw the same curves.");

  // Only steps that were drawn count, so that falling behind cannot look cheap.
  await page.evaluate(() => {
    const curve = document.querySelector(".recharts-curve");
    new MutationObserver(() => window.redraws++).observe(curve, { attributeFilter: ["d"] });
  });
  async function dragBack() {
    await sleep(context.tiny ? 0 : AFTERMATH_MS);
    await page.evaluate(() => (window.redraws = 0));
    const ms = await mainThreadMs(page, () => drag(page, turnBack(stroke)));
    return ms / (await page.evaluate(() => window.redraws));
  }
  const { ours, plain, whole } = await context.interleave({
    ours: ourCharts.stepMs,
    plain: plainCharts.stepMs,
    whole: dragBack,
  });
  await Promise.all([plainCharts.page.close(), ourCharts.page.close()]);
  const against = (ms) => `${round(ms)} ms against ${round(plain)} ms`;
  return [
    ratioRow(`A step of ${charts.length} charts: ours against plain recharts`, plain / ours, {
      must: 5,
      detail: against(ours),
    }),
    ratioRow("A step of the whole Paper view, against those plain charts alone", plain / whole, {
      detail: against(whole),
    }),
  ];
}

/** Drags each slider in turn, the other way from last time. */
async function dragEach({ tiny }, page, strokes) {
  for (const stroke of tiny ? [DENSITY] : strokes) {
    await drag(page, { ...turnBack(stroke), steps: tiny ? 2 : STEPS });
    await sleep(tiny ? 0 : AFTERMATH_MS);
  }
}

async function latencyRow(context, page, view) {
  const percentiles = [];
  async function dragAll() {
    const steps = await timeSteps(page, () => dragEach(context, page, [DENSITY, RANGE, BANDWIDTH]));
    const since = (start, share) => quantile(steps, share, (step) => step.paintedAt - step[start]);
    const ms = since("inputAt", 0.95);
    percentiles.push(ms);
    return { seconds: ms / 1000, median: since("inputAt", 0.5), fromMove: since("movedAt", 0.95) };
  }

  const { best } = await context.interleave({ best: dragAll });
  const detail = [
    `median ${round(best.median)} ms`,
    `${round(best.fromMove)} ms from the mouse move`,
    `worst round ${round(Math.max(...percentiles))} ms`,
  ].join("; ");
  const what = `${view}: input event to painted curves, 95th percentile`;
  return limitRow(what, 1000 * best.seconds, { limit: 33, unit: "ms", detail });
}

async function longestTaskRow(context, page, during, strokes = [DENSITY, RANGE]) {
  const longest = await longestTaskMs(page, () => dragEach(context, page, strokes));
  return limitRow(`${during}: longest task of a drag`, longest, { limit: 50, unit: "ms" });
}

/** Starts Fig. 2's wave runs, and comes back to drag over Fig. 4 with its Monte Carlo dots on. */
async function busyRow(context) {
  const page = await openIdle(context, "view=paper&paper.dots=on");
  const waveRuns = page.locator('[data-figure="2"]');
  await waveRuns.scrollIntoViewIfNeeded();
  await page.locator('[data-figure="2"][aria-busy=true]').waitFor();
  await page.evaluate(() => scrollTo(0, 0));
  await sleep(AFTERMATH_MS);
  if ((await page.locator('[data-figure^="3"][aria-busy=true]').count()) === 0)
    throw new Error("The wave runs ended before the drag began.");
  return longestTaskRow(context, page, "Paper, with FDTD and Monte Carlo running");
}

export default async function slider(context) {
  const rows = [];
  for (const view of context.tiny ? ["Paper"] : ["Paper", "Explore"]) {
    const page = await openIdle(context, `view=${view.toLowerCase()}`);
    if (view === "Paper") rows.push(...(await stepCostRows(context, page)));
    rows.push(await latencyRow(context, page, view), await longestTaskRow(context, page, view));
    await page.close();
  }
  if (!context.tiny) rows.push(await busyRow(context));
  return rows;
}
