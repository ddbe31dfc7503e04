import { SETTINGS } from "../../../core/document/settings/index.ts";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { Segmented } from "../../ui/choice.tsx";

/** Chooses between the view's two halves. */
export function ModeSwitch() {
  const { label, options } = SETTINGS["waves.mode"];
  return (
    <Segmented
      name="waves.mode"
      label={label}
      options={options}
      value={useSetting("waves.mode")}
      onChange={(mode) => changeSettings({ "waves.mode": mode })}
      className="bg-line!"
    />
  );
}
