import { ArrowLeftRight } from "lucide-react";
import { memo } from "react";
import { SETTINGS } from "../../../../core/document/settings/index.ts";
import { leverOptions } from "../../../panels/controls/lever-options.ts";
import { AxisSwitches } from "../../../panels/controls/axis-switches.tsx";
import { changeSettings, useDocument, useSetting } from "../../../state/document-store.ts";
import { IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/choice.tsx";
import { MAP_CHART, useMapKeys, useMapScale } from "./use-map-request.ts";

const SIDES = ["x", "y"] as const;
const wordOf = (side: "x" | "y") => `${MAP_CHART}:${side}`;

/** The map's two parameters, and their scales. */
export const AxisChoices = memo(function AxisChoices() {
  const keys = useMapKeys();
  const metric = useDocument(({ scenario }) => scenario.metric);
  const switched = useSetting("design.axes");

  /** A switched scale goes with its key, and a new key starts on its usual one. */
  function show(next: typeof keys): void {
    const switchedKeys = SIDES.filter((side) => switched.includes(wordOf(side))).map(
      (side) => keys[side],
    );
    const ours = SIDES.filter((side) => switchedKeys.includes(next[side])).map(wordOf);
    const others = switched.filter((word) => !SIDES.map(wordOf).includes(word));
    changeSettings({
      "design.x": next.x,
      "design.y": next.y,
      "design.axes": [...others, ...ours].sort(),
    });
  }
  const swap = () => show({ x: keys.y, y: keys.x });

  function choice(side: "x" | "y") {
    const name = `design.${side}` as const;
    const other = keys[side === "x" ? "y" : "x"];
    return (
      <Select<string>
        name={name}
        label={SETTINGS[name].label}
        options={leverOptions(metric, keys[side])}
        value={keys[side]}
        onChange={(key) => (key === other ? swap() : show({ ...keys, [side]: key }))}
        className="flex-1"
      />
    );
  }

  return (
    <>
      <div className="flex items-center gap-1">
        {choice("y")}
        <IconButton small look="quiet" icon={ArrowLeftRight} label="Swap the axes" onClick={swap} />
        {choice("x")}
      </div>
      <AxisSwitches
        list="design.axes"
        chart={MAP_CHART}
        x={useMapScale("x", keys.x)}
        y={useMapScale("y", keys.y)}
      />
    </>
  );
});
