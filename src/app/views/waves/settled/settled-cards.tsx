import type { Scene } from "../../../../core/fdtd/scene.ts";
import { loneCylinder } from "../../../../tasks/lab/lone-cylinder.ts";
import { Card } from "../../../panels/card.tsx";
import { useDocument } from "../../../state/document-store.ts";
import { Erratum } from "../../../ui/erratum.tsx";
import { Warnings } from "../../../ui/notice.tsx";
import { ExactCard } from "./exact-card.tsx";
import { PathGainCard } from "./path-gain-card.tsx";
import { useSettledField } from "./use-settled-field.ts";

/** The errata that bear on the paper's own scene. */
function NotesCard() {
  return (
    <Card aria-label="How far to trust this" className="gap-1.5!">
      <Erratum place="(30)" title="in free space it gives q = 1, not 2">
        A wave in a plane spreads round a circle, not over a sphere, so the two-way gain falls as
        r⁻². The paper compares it with q = 2, which is r⁻⁴. Its curves agree all the same, because
        the target and the clutter in its cell share one H, which cancels, and noise is negligible
        there.
      </Erratum>
      <Erratum place="(29)" title="the sizes are not those of a dielectric">
        We size each scatterer with (29) as printed. That is the series of a conductor, taken at the
        wavenumber inside the dielectric, with 16/k where an echo width has 4/k. It turns an RCS of
        0.8 into a radius of 6.1 cm, but a cylinder of that radius and permittivity 7.1 has an echo
        width of 0.571 m. A dielectric's true width does not even rise steadily with its radius.
      </Erratum>
      <Erratum place="the grid" title="λ/10 is coarse inside a scatterer">
        A permittivity of 7.1 shortens the wave by a factor of 2.66, which leaves 3.75 cells to a
        wavelength. That serves for a picture and for means around a ring, but not for the echo of
        one scatterer.
      </Erratum>
    </Card>
  );
}

/** What a continuous wave settles to. */
export function SettledCards({ scene }: { scene: Scene | undefined }) {
  const isPapers = useDocument((document) => document.scene === null);
  const settled = useSettledField(scene);
  const warnings = settled.stale ? undefined : settled.value?.warnings;
  return (
    <>
      {scene && !isPapers && loneCylinder(scene) ? (
        <ExactCard settled={settled} />
      ) : (
        <PathGainCard settled={settled} />
      )}
      <Warnings warnings={warnings?.filter(({ code }) => code === "unsettled")} />
      {isPapers && <NotesCard />}
    </>
  );
}
