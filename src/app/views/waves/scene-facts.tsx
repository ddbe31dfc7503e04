import { gridOf } from "../../../core/fdtd/grid.ts";
import { wavelengthOf, type Scene } from "../../../core/fdtd/scene.ts";
import { formatQuantity } from "../../../core/scenario/format.ts";
import { Caption } from "../../ui/caption.tsx";

function largestSideM({ scatterers }: Scene): number | null {
  if (scatterers.length === 0) return null;
  return 2 * Math.max(...scatterers.map(({ radiusM }) => radiusM));
}

export function SceneFacts({ scene }: { scene: Scene }) {
  const { cells } = gridOf(scene);
  const facts = {
    Scatterers: scene.scatterers.length,
    "Side of the largest": formatQuantity(largestSideM(scene), "m"),
    Carrier: formatQuantity(scene.carrierHz, "Hz"),
    Wavelength: formatQuantity(wavelengthOf(scene), "m"),
    Region: `${scene.sizeM} m × ${scene.sizeM} m`,
    Grid: `${cells} × ${cells} cells`,
  };
  return (
    <>
      <dl className="flex flex-col gap-1 text-[13px]">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} className="flex justify-between gap-3">
            <dt className="text-muted">{name}</dt>
            <dd className="font-medium tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <Caption className="mt-1.5">
        Your browser solves Maxwell's equations on this grid as you watch. The radar of the other
        views has no effect here.
      </Caption>
    </>
  );
}
