import { create } from "zustand";
import type { Plan } from "../../../../core/plan/plan.ts";
import { useEditor } from "../../../plot/draw/editor-store.ts";

/** The radar that was last selected, which is the one that the cards on a single radar speak of. */
export const useChosenRadar = create(() => ({ index: 0 }));

useEditor.subscribe(({ selection }) => {
  if (selection?.kind === "radar") useChosenRadar.setState({ index: selection.index });
});

/** The first radar stands in for one that has gone. */
export function chosenIn({ radars }: Plan, { index } = useChosenRadar.getState()): number {
  return index < radars.length ? index : 0;
}
