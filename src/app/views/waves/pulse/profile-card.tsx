import { useMemo } from "react";
import { bandwidthOf, WIDEST_BAND } from "../../../../core/fdtd/pulse.ts";
import { wavelengthOf, type Scene } from "../../../../core/fdtd/scene.ts";
import type { Quantity } from "../../../../core/quantity/field.ts";
import {
  cornerRangeOf,
  liveRanges,
  rangeCellOf,
} from "../../../../core/studies/waves/live-ranges.ts";
import { loneCylinder } from "../../../../tasks/lab/lone-cylinder.ts";
import { useJob } from "../../../jobs/use-job.ts";
import { Card } from "../../../panels/card.tsx";
import { LineChart } from "../../../plot/chart/line-chart.tsx";
import { seriesPen } from "../../../plot/chart/pens.ts";
import type { ChartLine, ChartMark, Pen } from "../../../plot/chart/types.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Readout } from "../../../ui/readout.tsx";
import { useLive } from "./live-store.ts";
import {
  decadesUnder,
  describeError,
  describeProfile,
  peaksOf,
  targetRangeOf,
} from "./profile-words.ts";

/** The exact series' echo width at each range. Only a scene of one circular cylinder has one. */
function useExactProfile(
  scene: Scene | undefined,
  rangesM: readonly number[] | undefined,
): readonly number[] | undefined {
  const request = useMemo(() => {
    const cylinder = scene && loneCylinder(scene);
    if (!scene || !cylinder || !rangesM) return null;
    const { carrierHz } = scene;
    const bandwidthHz = bandwidthOf(scene);
    return bandwidthHz > WIDEST_BAND * carrierHz
      ? null
      : { cylinder, carrierHz, bandwidthHz, rangesM };
  }, [scene, rangesM]);
  const job = useJob("exactProfile", request);
  return job.stale ? undefined : job.value;
}

const RANGE: Quantity = { label: "Range", symbol: "r", unit: "m" };
const WIDTH: Quantity = { label: "Echo width", symbol: "", unit: "m" };
const LAST_PEN: Pen = { colour: "var(--color-muted)", dash: "2 3.5" };
const WAITING = "The profile builds up from the left as the echoes come home.";

interface Curve {
  name: string;
  pen: Pen;
  rangesM: readonly number[];
  widthsM: readonly number[];
}

function targetCell(scene: Scene): ChartMark[] {
  const targetM = targetRangeOf(scene);
  if (targetM === undefined) return [];
  return [-0.5, 0.5]
    .map((side) => targetM + side * rangeCellOf(scene))
    .filter((x) => x >= 0 && x <= cornerRangeOf(scene))
    .map((x) => ({ name: "Target's cell", x, y: null }));
}

function ProfileChart({ scene, curves }: { scene: Scene; curves: Curve[] }) {
  const highest = Math.max(wavelengthOf(scene), ...curves.flatMap(({ widthsM }) => widthsM));
  const { min, max } = decadesUnder(highest);
  const cornerM = cornerRangeOf(scene);
  const lines = curves.map(({ name, pen, rangesM, widthsM }): ChartLine => ({
    name,
    pen,
    points: widthsM.map((widthM, at) => [rangesM[at] ?? 0, Math.max(min, widthM)]),
    uncropped: widthsM.map((widthM, at) => [rangesM[at] ?? 0, widthM]),
  }));
  return (
    <LineChart
      data={{ lines, marks: targetCell(scene) }}
      x={{ quantity: RANGE, span: { min: 0, max: cornerM, scale: "linear" } }}
      y={{ quantity: WIDTH, scale: "log", span: { min, max, scale: "log" } }}
      className="h-56"
    />
  );
}

/** What the radar makes of one pulse: the strength of the echo from each range. */
export function ProfileCard({ scene }: { scene: Scene }) {
  const isCurrent = useLive(({ setup }) => setup?.scene === scene && setup.pulsed);
  const readings = useLive((live) => (isCurrent ? live.readings : undefined));
  const refused = useLive((live) => live.stopped ?? (isCurrent && live.problem !== undefined));
  const finished = useLive((live) => live.finished);
  const rangesM = useMemo(() => liveRanges(scene), [scene]);
  const exact = useExactProfile(scene, rangesM);

  const widthsM = readings?.echoWidthM ?? [];
  const complete = readings?.complete === true;
  const curves: Curve[] = [{ name: "This pulse", pen: seriesPen(0), rangesM, widthsM }];
  if (exact) curves.push({ name: "Exact series", pen: seriesPen(1), rangesM, widthsM: exact });
  if (!complete && finished?.scene.sizeM === scene.sizeM) {
    const last = { rangesM: liveRanges(finished.scene), widthsM: finished.echoWidthM };
    curves.push({ name: "Last pulse", pen: LAST_PEN, ...last });
  }

  const peaks = complete ? peaksOf(scene, rangesM, widthsM) : [];
  const [peak] = peaks;
  const [exactPeak] = exact ? peaksOf(scene, rangesM, exact) : [];
  const busy = !complete && !refused;
  const strongest = (
    <p className="text-muted">
      Strongest echo at{" "}
      <Readout
        result="echoRangeM"
        value={busy ? undefined : (peak?.rangeM ?? null)}
        unit="m"
        job={{ busy, stale: false }}
        className="font-semibold text-ink"
      />
    </p>
  );

  return (
    <Card data-figure="profile" title="The range profile" actions={strongest} job={{ busy }}>
      <ProfileChart scene={scene} curves={curves} />
      <Caption className="min-h-[2lh] xl:min-h-[3lh]">
        {busy && WAITING}
        {complete && describeProfile(scene, peaks)}{" "}
        {peak && exactPeak && describeError(peak, exactPeak)}
      </Caption>
    </Card>
  );
}
