import { clsx } from "clsx";
import { memo, type ReactNode } from "react";
import type { Pin } from "../../../../core/document/pins.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { requirementOf } from "../../../../core/scenario/requirement.ts";
import { RESULTS } from "../../../../core/scenario/results.ts";
import { pinPen, seriesPen } from "../../../plot/chart/pens.ts";
import { useScenario } from "../../../state/document-store.ts";
import { judgedLike } from "../../../state/pins.ts";
import type { Pen } from "../../../plot/chart/types.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { differencesOf } from "../../../panels/differences.ts";
import { ReachCell, SnrCell, VerdictCell } from "./result-cells.tsx";
import { Swatch } from "../../../plot/chart/legend.tsx";

const LABEL_WIDTH_REM = 8;
const COLUMN_WIDTH_REM = 7.5;

/** The labels stay in view while a narrow screen scrolls the scenarios past them. */
const LABEL = "sticky left-0 z-10 bg-surface bg-clip-padding py-1.5 pr-2 text-left font-normal";

function ColumnHead({ name, pen }: { name: string; pen: Pen }) {
  return (
    <th scope="col" title={name} className="px-2 pb-2 align-bottom font-semibold">
      <div className="flex flex-col items-end gap-1">
        <bdi className="max-w-full leading-snug wrap-anywhere">{name}</bdi>
        <Swatch pen={pen} />
      </div>
    </th>
  );
}

const Head = memo(function Head({ pins }: { pins: readonly Pin[] }) {
  return (
    <thead>
      <tr>
        <th scope="col" className={clsx(LABEL, "w-32 align-bottom text-muted md:w-48")}>
          Scenario
        </th>
        <ColumnHead name="Current" pen={seriesPen(0)} />
        {pins.map(({ name }, index) => (
          <ColumnHead key={index} name={name} pen={pinPen(index)} />
        ))}
      </tr>
    </thead>
  );
});

function Row({ label, children }: { label: ReactNode; children: ReactNode }) {
  return (
    <tr className="border-t border-line">
      <th scope="row" className={LABEL}>
        {label}
      </th>
      {children}
    </tr>
  );
}

/** Each scenario's results, then only the parameters in which any two differ. */
export function CompareTable({ pins }: { pins: readonly Pin[] }) {
  const current = useScenario();
  const scenarios = [current, ...pins.map(({ scenario }) => judgedLike(current, scenario))];
  const differences = differencesOf(scenarios);
  const { key: metric, required } = requirementOf(current);
  const metricLabel = (
    <>
      {metric === "pd" ? "Detection" : "Coverage"} <Subscripts>{RESULTS[metric].symbol}</Subscripts>
      <span className="block text-xs text-muted">
        {formatQuantity(required, "number", 6)} required
      </span>
    </>
  );

  return (
    <div role="region" aria-label="Comparison" tabIndex={0} className="overflow-x-auto">
      <table
        aria-label="What differs"
        style={{ minWidth: `${LABEL_WIDTH_REM + COLUMN_WIDTH_REM * scenarios.length}rem` }}
        className="w-full table-fixed text-right text-[13px] tabular-nums [&_td]:px-2 [&_td]:py-1.5"
      >
        {pins.length > 1 && (
          <caption className="pb-1 text-left text-xs text-muted sm:hidden">
            Scroll sideways for the other pins →
          </caption>
        )}
        <Head pins={pins} />
        <tbody className="border-b-2 border-line-strong">
          <Row label={metricLabel}>
            {scenarios.map((scenario, index) => (
              <VerdictCell key={index} scenario={scenario} />
            ))}
          </Row>
          <Row label="Greatest range">
            {scenarios.map((scenario, index) => (
              <ReachCell key={index} scenario={scenario} />
            ))}
          </Row>
          <Row label={RESULTS.snrDb.symbol}>
            {scenarios.map((scenario, index) => (
              <SnrCell key={index} scenario={scenario} />
            ))}
          </Row>
        </tbody>
        <tbody>
          {differences.map(({ key, cells }) => (
            <Row key={key} label={PARAMETERS[key].label}>
              {cells.map(({ text, differs }, index) => (
                <td key={index}>
                  {differs ? (
                    <mark className="-mr-1.5 rounded-md bg-accent-soft box-decoration-clone px-1.5 py-0.5 font-medium text-ink">
                      {text}
                    </mark>
                  ) : (
                    <span className={clsx(index > 0 && "text-muted")}>{text}</span>
                  )}
                </td>
              ))}
            </Row>
          ))}
          {differences.length === 0 && (
            <tr>
              <td colSpan={scenarios.length + 1} className="pl-0! text-left text-muted">
                Nothing differs yet. Move a slider, or choose a preset.
              </td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
