import { poissonPointsInSquare } from "../../../clutter/poisson-points.ts";
import { DEFAULT_SCENE, type Scatterer, type Scene } from "../../../fdtd/scene.ts";
import { createRandom } from "../../../math/random/generator.ts";
import { drawWeibull } from "../../../math/random/distributions.ts";
import { radiusForRcs } from "../../../scattering/equation-29.ts";
import { HOLE_RADIUS_M, MAX_RADIUS_M, RINGS_M } from "./paper-setup.ts";

export interface PaperSceneRequest {
  /** Scatterers on each square metre. */
  density: number;
  /** The Weibull scale of their RCS. */
  rcsM2: number;
  weibullShape: number;
  permittivity: number;
  seed: number;
  /** Tells apart the scenes of one seed. */
  stream?: number;
}

/**
 * One draw of the paper's scene. The process covers the whole square and the points in the hole
 * are dropped, which keeps the density outside it at exactly the one asked for.
 */
export function paperScene(request: PaperSceneRequest): Scene {
  const { density, rcsM2, weibullShape, permittivity, seed, stream = 0 } = request;
  const { sizeM, carrierHz } = DEFAULT_SCENE;
  const random = createRandom(seed, stream);

  // Every place is drawn before any size, so a change of RCS or material moves nothing.
  const scatterers = poissonPointsInSquare(random, density, sizeM)
    .filter(({ x, y }) => Math.hypot(x, y) >= HOLE_RADIUS_M)
    .map(({ x, y }): Scatterer => {
      const rcs = rcsM2 * drawWeibull(random, weibullShape);
      const radiusM = Math.min(MAX_RADIUS_M, radiusForRcs(rcs, permittivity, carrierHz));
      return { x, y, radiusM, shape: "square", permittivity };
    });
  return { ...DEFAULT_SCENE, scatterers, ringsM: RINGS_M };
}
