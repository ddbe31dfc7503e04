import type { PanelId } from "../../../core/studies/figures/panels.ts";

export type FormulaPanelId = Exclude<PanelId, "3a" | "3b">;

/** What to notice in each panel of Figs. 4 and 5. An underscore starts a subscript. */
export const CAPTIONS: Record<FormulaPanelId, { title: string; caption: string }> = {
  "4a": {
    title: "Range, by shape",
    caption:
      "A farther cell is a longer ring with more scatterers in it, and the echo fades as well. Range matters far more than the Weibull shape does.",
  },
  "4b": {
    title: "Range, by path loss",
    caption:
      "The target and its clutter suffer the same loss, so the curves run together at first. Each drops away where its echo sinks into the noise.",
  },
  "4c": {
    title: "Power",
    caption:
      "Power defeats noise, but it brightens the clutter as much as the target. Past the saturation power the curves are flat.",
  },
  "4d": {
    title: "Bandwidth",
    caption:
      "A wider band first sheds clutter by thinning the cell, then loses to the noise that it lets in. The peak is broad, so a near miss costs little.",
  },
  "4e": {
    title: "Clutter density",
    caption:
      "Coverage falls exponentially with density: doubling it squares the clutter factor. No power can undo that.",
  },
  "4f": {
    title: "Clutter RCS",
    caption:
      "Once a single scatterer can hide the target, a brighter one does no more harm. All that counts is whether the cell is empty.",
  },
  "5a": {
    title: "Optimum, by range",
    caption:
      "A distant echo is weak and can bear less noise, so the best band narrows with range, though the cell then holds more clutter.",
  },
  "5b": {
    title: "Optimum, by density",
    caption:
      "Denser clutter is worth more noise to escape. The optimum grows as the square root of density: ten times the band for a hundred times the clutter.",
  },
  "5c": {
    title: "One scatterer",
    caption:
      "J is the chance that the target outshines one scatterer in its cell. The Weibull shape enters the theory only here.",
  },
  "5d": {
    title: "Optimum, by RCS",
    caption:
      "The optimum follows the square root of 1 − J, so it levels off as J nears zero. Beyond that only the number of scatterers matters.",
  },
  "5e": {
    title: "Threshold, by power",
    caption:
      "This is the threshold for which the present bandwidth is the best one. It falls with range as the echo does, and rises in step with power.",
  },
  "5f": {
    title: "Threshold, by band",
    caption:
      "Doubling the band doubles the noise and halves the cell, so the matched threshold falls fourfold.",
  },
};
