import { clsx } from "clsx";
import type { Ref } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import type { Snapshot } from "../../jobs/live-field-player.ts";
import type { Look } from "../../render/live-painter.ts";
import { useExportable } from "../../plot/export/use-exportable.ts";

interface FieldPictureProps {
  /** The element that is given the worker's canvas. */
  ref: Ref<HTMLDivElement>;
  scene: Scene | undefined;
  look: Look;
  pulsed: boolean;
  hidden: boolean;
  snapshot: () => Promise<Snapshot | undefined> | undefined;
}

function describeField(scene: Scene | undefined, { display, part }: Look, pulsed: boolean): string {
  const what = `The ${display === "magnitude" ? "magnitude of the " : ""}${part} electric field`;
  if (!scene) return what;
  const { carrierHz, sizeM, scatterers, walls } = scene;
  const wave = `${pulsed ? "a pulse" : "a continuous wave"} at ${formatQuantity(carrierHz, "Hz")}`;
  const count = scatterers.length + walls.length;
  const meets =
    count === 0 ? "meets nothing" : `scatters off ${count} ${count === 1 ? "body" : "bodies"}`;
  return `${what}, as ${wave} spreads from the middle of a square ${formatQuantity(sizeM, "m")} across and ${meets}.`;
}

/** Where the live field is painted. It says what it shows, and lets its card save it. */
export function FieldPicture({ ref, scene, look, pulsed, hidden, snapshot }: FieldPictureProps) {
  const description = describeField(scene, look, pulsed);
  useExportable(() => ({
    live: true,
    async png() {
      const [moment, { savedField }] = await Promise.all([snapshot(), import("./saved-field.tsx")]);
      if (!moment) throw new Error("There is no field to save yet.");
      return savedField(moment, description);
    },
  }));
  return (
    <div
      ref={ref}
      role="img"
      aria-label={description}
      className={clsx("absolute inset-0", hidden && "invisible")}
    />
  );
}
