import { ArrowLeft } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { PARAMETERS, type Scenario, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import { panelScenario, seriesScenarios } from "../../../core/studies/figures/panel-scenarios.ts";
import type { Panel } from "../../../core/studies/figures/types.ts";
import type { Derivation, DerivationKey } from "../../../tasks/derivation/derivation.ts";
import { useJob } from "../../jobs/use-job.ts";
import { useScenario } from "../../state/document-store.ts";
import { IconButton } from "../../ui/button.tsx";
import { Segmented } from "../../ui/choice.tsx";
import { Failure } from "../../ui/notice.tsx";
import { DerivedEquation, TermList } from "./derived-equation.tsx";

/** A result, and how its scenario differs from the sliders'. */
export interface Subject {
  of: DerivationKey;
  /** The panel that plots it, which has held values and curves of its own. */
  panel?: Panel;
  released?: readonly ScenarioKey[];
  /** A survey's density, in place of the scenario's. */
  density?: number;
}

/** The scenario of the derivation. In a panel it is a curve's, by default the one at the sliders' value. */
function useSubject({ panel, released, density }: Subject) {
  const own = useScenario();
  const [curve, setCurve] = useState(() => {
    const series = panel?.series;
    return Math.max(0, series?.values.findIndex((value) => value === own[series.key]) ?? 0);
  });
  const scenario = useMemo((): Scenario => {
    if (density !== undefined) return { ...own, clutterDensityPerM2: density, clusterSize: 0 };
    if (!panel) return own;
    const request = { panel, released, scenario: own };
    return seriesScenarios(request)[curve] ?? panelScenario(request);
  }, [own, panel, released, density, curve]);
  return { scenario, curve, setCurve };
}

function sourceOf({ source, ours }: Derivation): string {
  if (!ours) return source ? `${source} of the paper` : "";
  return source ? `${source} of the paper, extended by us` : "Our addition, not in the paper";
}

function CurveChoice(props: { panel: Panel; curve: number; onChange: (curve: number) => void }) {
  const { panel, curve, onChange } = props;
  if (!panel.series) return null;
  const { label, unit } = PARAMETERS[panel.series.key];
  const options = panel.series.values.map((value, index) => [index, formatQuantity(value, unit)]);
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1 text-[13px] text-muted">
      Fig. {panel.id} at the upright line. {label}:
      <Segmented
        name="working-curve"
        label={label}
        options={Object.fromEntries(options) as Record<string, string>}
        value={String(curve)}
        onChange={(chosen) => onChange(Number(chosen))}
      />
    </div>
  );
}

/** A result's derivation, which follows the sliders, and the trail of terms opened from it. */
export default function DerivationSteps(subject: Subject) {
  const { scenario, curve, setCurve } = useSubject(subject);
  const [trail, setTrail] = useState<DerivationKey[]>([]);
  const key = trail.at(-1) ?? subject.of;
  const job = useJob("derivation", { scenario, key });
  const derivation = job.value;
  const heading = useRef<HTMLHeadingElement>(null);

  // The pressed button is about to unmount, so move the focus to the heading.
  function follow(keys: DerivationKey[]): void {
    setTrail(keys);
    heading.current?.focus();
  }

  return (
    <div aria-busy={job.busy} className="flex flex-col gap-3">
      <div className="flex items-start gap-1.5 pr-8">
        {trail.length > 0 && (
          <IconButton
            small
            icon={ArrowLeft}
            label="Back a step"
            onClick={() => follow(trail.slice(0, -1))}
            className="mr-1"
          />
        )}
        <h2 ref={heading} tabIndex={-1} aria-live="polite" className="outline-none!">
          <span className="block text-base leading-tight font-semibold">
            {derivation?.name ?? "Working it out…"}
          </span>{" "}
          <span className="text-[13px] text-muted">{derivation && sourceOf(derivation)}</span>
        </h2>
      </div>
      {subject.panel && <CurveChoice panel={subject.panel} curve={curve} onChange={setCurve} />}
      {derivation && (
        <div data-stale={job.stale} className="flex flex-col gap-3">
          <DerivedEquation derivation={derivation} />
          <TermList terms={derivation.terms} onOpen={(opened) => follow([...trail, opened])} />
        </div>
      )}
      <Failure {...job} />
    </div>
  );
}
