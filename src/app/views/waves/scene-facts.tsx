import { wavelengthOf, type Scene } from "../../../core/fdtd/scene.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { Caption } from "../../ui/layout.tsx";

export function FactList({ facts }: { facts: Record<string, string | number> }) {
  return (
    <dl className="flex flex-col gap-1 text-[13px]">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name} className="flex justify-between gap-3">
          <dt className="text-muted">{name}</dt>
          <dd className="font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function largestWidthM({ scatterers }: Scene): number | null {
  if (scatterers.length === 0) return null;
  return 2 * Math.max(...scatterers.map(({ radiusM }) => radiusM));
}

export function SceneFacts({ scene }: { scene: Scene }) {
  const facts = {
    Scatterers: scene.scatterers.length,
    "Width of the largest": formatQuantity(largestWidthM(scene), "m"),
    Walls: scene.walls.length,
    Carrier: formatQuantity(scene.carrierHz, "Hz"),
    Wavelength: formatQuantity(wavelengthOf(scene), "m"),
  };
  return (
    <>
      <FactList facts={facts} />
      <Caption className="mt-1.5">
        Your browser solves Maxwell's equations for this scene as you watch. The radar of the other
        views has no effect here.
      </Caption>
    </>
  );
}
