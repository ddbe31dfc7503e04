// The Paper view's charts on a bare page: ours, and as recharts' manual would have them.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from "recharts";
import { linesOf, marksOf } from "../../src/app/panels/chart-data.ts";
import { beginDrag, endDrag } from "../../src/app/state/gesture-store.ts";
import "../../src/app/styles/index.css";
import { LineChart as OurLineChart } from "../../src/app/plot/chart/line-chart.tsx";
import { DEFAULT_SCENARIO, PARAMETERS } from "../../src/core/scenario/parameters.ts";
import { RESULTS } from "../../src/core/scenario/results.ts";
import { PANELS } from "../../src/core/studies/figures/panels.ts";
import { theoryFigureSteps } from "../../src/core/studies/figures/theory-figure.ts";
import { runToEnd } from "../../src/core/math/steps.ts";

const COLOURS = ["#1259c3", "#d98300", "#008f6b", "#b8569a"];
const DASHES = [undefined, "7 4", "2 3.5", "9 3.5 2 3.5"];
const TICK = { fontSize: 11 };

function PlainChart({ width, height, xSpan, curveCount, rows }) {
  return (
    <LineChart width={width} height={height} data={rows}>
      <CartesianGrid />
      <XAxis
        dataKey="x"
        type="number"
        scale={xSpan.scale}
        domain={[xSpan.min, xSpan.max]}
        tick={TICK}
      />
      <YAxis tick={TICK} />
      {COLOURS.slice(0, curveCount).map((colour, index) => (
        <Line
          key={colour}
          dataKey={`y${index}`}
          stroke={colour}
          strokeWidth={2}
          strokeDasharray={DASHES[index]}
          dot={false}
          isAnimationActive={false}
        />
      ))}
    </LineChart>
  );
}

function OurChart({ width, panel, xSpan, data, cursor }) {
  return (
    <div style={{ width }}>
      <OurLineChart
        data={data}
        x={{ quantity: PARAMETERS[panel.x], span: xSpan }}
        y={{ quantity: RESULTS[panel.y], scale: panel.yScale }}
        cursor={cursor}
      />
    </div>
  );
}

function chartProps({ id, width, height }, scenario) {
  const panel = PANELS[id];
  const figure = runToEnd(theoryFigureSteps({ panel, scenario }));
  const { xSpan, series } = figure;
  const rows = series[0].points.map(([x], row) => ({
    x,
    ...Object.fromEntries(series.map(({ points }, index) => [`y${index}`, points[row][1]])),
  }));
  const data = { lines: linesOf(panel, figure), marks: marksOf(panel, figure.marks) };
  const cursor = scenario[panel.x];
  return { width, height, xSpan, rows, curveCount: series.length, panel, data, cursor };
}

const nextFrame = () => new Promise(requestAnimationFrame);

let root;
let steps;
let Chart;

async function show(charts) {
  const elements = charts.map((chart, index) => <Chart key={index} {...chart} />);
  flushSync(() => root.render(elements));
  // Plain recharts finishes an update in the frame after it.
  await nextFrame();
  if (Chart === PlainChart) await nextFrame();
}

/** Computes every step's data ahead of the timing, as the product does that in a worker. */
export async function prepare({ kind, charts, key, values }) {
  Chart = { plain: PlainChart, ours: OurChart }[kind];
  steps = values.map((value) =>
    charts.map((chart) => chartProps(chart, { ...DEFAULT_SCENARIO, [key]: value })),
  );
  const grid = document.body.appendChild(document.createElement("div"));
  grid.style = "display: grid; grid-template-columns: repeat(3, max-content); gap: 48px";
  root = createRoot(grid);
  await show(steps[0]);
  await new Promise((resolve) => setTimeout(resolve, 300));
  return grid.querySelectorAll(".recharts-line-curve").length;
}

/** One drag, the other way from the last. */
export async function play() {
  beginDrag();
  for (const charts of steps) await show(charts);
  endDrag();
  steps.reverse();
}
