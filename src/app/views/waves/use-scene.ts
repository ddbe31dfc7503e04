import { useMemo } from "react";
import { useJob } from "../../jobs/use-job.ts";
import { useDocument, useSeed, useSetting } from "../../state/document-store.ts";

/** The drawn scene, or else one draw of the paper's, from the view's own sliders and the page's seed. */
export function useScene() {
  const drawn = useDocument((document) => document.scene);
  const density = useSetting("waves.density");
  const rcsM2 = useSetting("waves.rcs");
  const weibullShape = useSetting("waves.shape");
  const permittivity = useSetting("waves.permittivity");
  const seed = useSeed();
  const request = useMemo(
    () => ({ density, rcsM2, weibullShape, permittivity, seed }),
    [density, rcsM2, weibullShape, permittivity, seed],
  );
  const random = useJob("paperScene", drawn ? null : request);
  if (!drawn) return random;
  return { ...random, value: drawn, stale: false, busy: false, error: undefined };
}
