// The yardstick for a slider step: the Paper view's charts as recharts' manual would have them.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from "recharts";
import { DEFAULT_SCENARIO } from "../../src/core/scenario/parameters.ts";
import { PANELS } from "../../src/core/studies/figures/panels.ts";
import { theoryFigure } from "../../src/core/studies/figures/theory-figure.ts";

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

function chartProps({ id, width, height }, scenario) {
  const { xSpan, series } = theoryFigure({ panel: PANELS[id], scenario });
  const rows = series[0].points.map(([x], row) => ({
    x,
    ...Object.fromEntries(series.map(({ points }, index) => [`y${index}`, points[row][1]])),
  }));
  return { width, height, xSpan, rows, curveCount: series.length };
}

const nextFrame = () => new Promise(requestAnimationFrame);

let root;
let steps;

async function show(charts) {
  const elements = charts.map((chart, index) => <PlainChart key={index} {...chart} />);
  flushSync(() => root.render(elements));
  // recharts finishes an update in the frame after it.
  await nextFrame();
  await nextFrame();
}

/** Computes every step's data ahead of the timing, as the product does that in a worker. */
export async function prepare({ charts, key, values }) {
  steps = values.map((value) =>
    charts.map((chart) => chartProps(chart, { ...DEFAULT_SCENARIO, [key]: value })),
  );
  const grid = document.body.appendChild(document.createElement("div"));
  grid.style = "display: grid; grid-template-columns: repeat(3, max-content); gap: 48px";
  root = createRoot(grid);
  await show(steps.at(-1));
  return grid.querySelectorAll(".recharts-line-curve").length;
}

export async function play() {
  for (const charts of steps) await show(charts);
}
