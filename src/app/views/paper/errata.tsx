import { memo } from "react";
import { Erratum } from "../../ui/erratum.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import type { FormulaPanelId } from "./captions.ts";

interface Note {
  place: string;
  title: string;
  body: string;
}

/** Where the paper's print cannot be followed, under the panel that each one bears on. */
const NOTES: Partial<Record<FormulaPanelId | "model", Note[]>> = {
  model: [
    {
      place: "Definition 1",
      title: "P_DC says nothing of false alarms",
      body: "It is the chance that the target's echo beats γ times the clutter and noise. No term in it asks what happens with no target there, so a high P_DC does not mean that false alarms are rare.",
    },
    {
      place: "(6)",
      title: "the SCNR is random",
      body: "(6) writes the signal-to-clutter-and-noise ratio as an expectation. It has to stay a random variable for (9) to take its probability, and we treat it so.",
    },
    {
      place: "G_c = 1",
      title: "it is not the worst case",
      body: "It adds the scatterers' powers. At ρ = 0.1 per m² and the paper's other values, that gives P_DC = 0.0090. Echoes with random phases give 0.106, and echoes all in phase give 0.0013.",
    },
  ],
  "4a": [
    {
      place: "(4)",
      title: "σ_c is a scale, not a mean",
      body: "As (4) is written, the mean RCS is σ_c Γ(1 + 1/α), which is 0.886 σ_c at α = 2. With equal scales, exponential clutter is the mildest only for ν above 0.383. The Model group can make σ_c the mean instead.",
    },
  ],
  "4c": [
    {
      place: "PL_f",
      title: "the paper gives no value",
      body: "We take the radar equation's, 5.59×10⁻⁷, which puts this knee at 9.61 dBm and the optima of 4d at 1.76 and 1.84 GHz. The paper's text has that optimum below 1 GHz. The preset fitted to its description uses 3×10⁻⁸, for 22.3 dBm and 407 MHz.",
    },
  ],
  "4d": [
    {
      place: "its text",
      title: "two trends are swapped",
      body: "The paper's discussion has noise falling and clutter rising with bandwidth. Its own formulas give the reverse: noise grows as BW, and the cell shrinks as 1/BW.",
    },
  ],
  "4e": [
    {
      place: "(23)",
      title: "the factor is 4, not 2",
      body: "By (22) the mean distance to the nearest neighbour is r̄ = 1/(2√ρ), so ρ = 1/(4r̄²). (23) prints 2r̄², which would double the density.",
    },
  ],
  "4f": [
    {
      place: "Corollary 1.1",
      title: "the limit is below 1",
      body: "For very bright clutter the paper has the clutter factor tend to 1. It tends to exp(−2πρ r_t Δr), the chance of an empty cell: 0.754 at the paper's values.",
    },
  ],
  "5c": [
    {
      place: "(18) and (19)",
      title: "erf should be erfc",
      body: "At ν = 1 and α = 2, J is 0.454. The printed form gives 0.408, and beyond ν ≈ 1.24 it is negative, which no probability can be.",
    },
  ],
  "5d": [
    {
      place: "(20)",
      title: "only its conclusion holds",
      body: "The printed expression is not the derivative of J. What the paper draws from it is right: J falls to 0 as the clutter brightens.",
    },
  ],
  "5e": [
    {
      place: "(28)",
      title: "this is no maximum",
      body: "Corollary 2.1 offers (28) as the threshold that maximises P_DC, but P_DC only falls as γ rises. At the paper's values (28) is 3090 and gives 0.568, against 0.868 at γ = 1. It is the threshold for which the bandwidth is optimum when J is near 0, so we call it the matched threshold.",
    },
  ],
};

export const Errata = memo(function Errata({ on }: { on: keyof typeof NOTES }) {
  return NOTES[on]?.map(({ place, title, body }) => (
    <Erratum key={place} place={place} title={<Subscripts>{title}</Subscripts>}>
      <Subscripts>{body}</Subscripts>
    </Erratum>
  ));
});
