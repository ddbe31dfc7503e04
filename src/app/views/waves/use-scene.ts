import { useMemo } from "react";
import { useFormula } from "../../jobs/use-job.ts";
import { useSeed, useSetting } from "../../state/document-store.ts";

/** One draw of the paper's scene, from the view's own sliders and the page's seed. */
export function useScene() {
  const density = useSetting("waves.density");
  const rcsM2 = useSetting("waves.rcs");
  const weibullShape = useSetting("waves.shape");
  const permittivity = useSetting("waves.permittivity");
  const seed = useSeed();
  const request = useMemo(
    () => ({ density, rcsM2, weibullShape, permittivity, seed }),
    [density, rcsM2, weibullShape, permittivity, seed],
  );
  return useFormula("paperScene", request);
}

export type SceneJob = ReturnType<typeof useScene>;
