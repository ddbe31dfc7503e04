import { bandwidthOf, WIDEST_BAND } from "../../../../core/fdtd/pulse.ts";
import { DEFAULT_SCENE, SCENE_LIMITS, type Scene } from "../../../../core/fdtd/scene.ts";
import type { NumberField } from "../../../../core/quantity/field.ts";
import { editScene } from "../../../state/scene-edits.ts";
import { FieldControl } from "../../../ui/field-control.tsx";

/** The smallest region that holds the probes and the target. */
export function smallestSizeM({ probes, target }: Scene): number {
  const marks = target ? [...probes, target] : probes;
  return marks.reduce<number>(
    (most, [x, y]) => Math.max(most, 2 * Math.abs(x), 2 * Math.abs(y)),
    SCENE_LIMITS.sizeM.min,
  );
}

/** Bodies stay where they are. Rings and ranges that no longer fit go: the page cannot move them. */
export function resized(scene: Scene, sizeM: number): Scene {
  const fits = (rangeM: number) => rangeM <= sizeM / 2;
  return {
    ...scene,
    sizeM,
    ringsM: scene.ringsM.filter(fits),
    rangesM: scene.rangesM.filter(fits),
  };
}

interface SceneNumberProps extends Omit<NumberField, "kind" | "default"> {
  name: string;
  value: number;
  edit: (value: number) => Scene;
}

function SceneNumber({ name, value, edit, ...field }: SceneNumberProps) {
  // No one value suits every scene, so there is nothing to reset to: Undo is the way back.
  return (
    <FieldControl
      name={name}
      field={{ ...field, kind: "number", default: value }}
      value={value}
      onChange={(next) => {
        if (typeof next === "number" && next !== value) editScene(edit(next));
      }}
    />
  );
}

export function SizeControl({ scene }: { scene: Scene }) {
  const largestM = (DEFAULT_SCENE.sizeM * DEFAULT_SCENE.carrierHz) / scene.carrierHz;
  return (
    <SceneNumber
      name="scene.sizeM"
      label="Side of the region"
      symbol=""
      unit="m"
      help="The region is a square around the source. It always holds the probes and the target."
      min={Math.min(smallestSizeM(scene), SCENE_LIMITS.sizeM.max)}
      max={SCENE_LIMITS.sizeM.max}
      slider={{ min: largestM / 10, max: largestM, scale: "log" }}
      value={scene.sizeM}
      edit={(sizeM) => resized(scene, sizeM)}
    />
  );
}

export function ResolutionControl({ scene }: { scene: Scene }) {
  return (
    <SceneNumber
      name="scene.cellsPerWavelength"
      label="Cells per wavelength"
      symbol=""
      unit="number"
      help="The grid's resolution in air. Doubling it takes four times the memory and eight times as long."
      {...SCENE_LIMITS.cellsPerWavelength}
      whole
      slider={{ min: 4, max: 40, scale: "linear" }}
      value={scene.cellsPerWavelength}
      edit={(cellsPerWavelength) => ({ ...scene, cellsPerWavelength })}
    />
  );
}

export function BandwidthControl({ scene }: { scene: Scene }) {
  const widestHz = WIDEST_BAND * scene.carrierHz;
  return (
    <SceneNumber
      name="scene.bandwidthHz"
      label="Bandwidth"
      symbol="BW"
      unit="Hz"
      help="A wider band makes a shorter pulse, and a narrower range cell. It may be 0.4 of the carrier."
      min={widestHz / 40}
      max={widestHz}
      slider={{ min: widestHz / 8, max: widestHz, scale: "log" }}
      value={bandwidthOf(scene)}
      edit={(bandwidthHz) => ({ ...scene, bandwidthHz })}
    />
  );
}
