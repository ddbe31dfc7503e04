import { Erratum } from "../../../ui/erratum.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";

/** Where the scenes of Fig. 2 need a word on the paper's print. */
export function SceneErrata() {
  return (
    <div className="flex flex-col gap-1.5">
      <Erratum place="(29)" title="it sets the sizes, but is not a dielectric's RCS">
        The printed series is that of a conductor, taken at the dielectric's wavenumber, with 16/k
        where an echo width has 4/k. We size the scatterers by it as printed. It turns 0.8 m into a
        radius of 6.1 cm, and a dielectric cylinder of that radius has a true echo width of 0.571 m.
        The true width rises and falls with the radius, so no table could invert it.
      </Erratum>
      <Erratum place="the grid" title="good for ring means, too coarse for one echo">
        A cell is a tenth of a wavelength in air. The wave is 2.66 times shorter inside a scatterer,
        which leaves it 3.75 cells. The pictures and the mean power around a ring survive that; the
        echo of any single scatterer does not.
      </Erratum>
      <Erratum place="the count of scatterers" title="we keep the density at ρ">
        Fitting an average of ρ × 400 m² scatterers into the space outside the 3 m circle would make
        them 7.6% denser than ρ. We scatter them over the whole square at density ρ, and drop those
        that land inside the circle.
      </Erratum>
    </div>
  );
}

/** Where Fig. 3 does. */
export function HybridErrata() {
  return (
    <div className="flex flex-col gap-1.5">
      <Erratum place="(30)" title="it falls with q = 1, and the curves agree with q = 2 anyway">
        In two dimensions (30) falls as r⁻², which is q = 1, while the lines use q = 2. The mismatch
        hardly shows: the target and the clutter in its cell share almost the same path gain, so it
        cancels, and at 30 dBm noise is negligible. Fig. 3 therefore checks the statistics of the
        clutter far more than the physics of the waves.
      </Erratum>
      <Erratum place="Fig. 3's temperature" title="we use 300 K">
        <Subscripts>
          The figure's caption gives 35 K, and the text 300 K. With the paper's other values, the
          choice moves P_DC by 0.0015 at most.
        </Subscripts>
      </Erratum>
      <Erratum
        place="what the paper leaves open"
        title="the range and the path gain are our choice"
      >
        <Subscripts>
          It gives no target range for Fig. 3, and no far-field path gain PL_f. We put the target at
          5 m, take PL_f from the radar equation, and sweep 0.1 to 2 GHz. The figure is recomputed
          from the paper's equations and stated values; we do not claim that it matches the printed
          curves.
        </Subscripts>
      </Erratum>
    </div>
  );
}
