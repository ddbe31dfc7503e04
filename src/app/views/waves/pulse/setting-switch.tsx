import { SETTINGS } from "../../../../core/document/settings/index.ts";
import { changeSettings, useSetting } from "../../../state/document-store.ts";
import { Segmented } from "../../../ui/choice.tsx";

interface SettingSwitchProps {
  name: "waves.source" | "waves.part" | "waves.display";
  className?: string;
}

export function SettingSwitch({ name, className }: SettingSwitchProps) {
  const { label, options, help } = SETTINGS[name];
  return (
    <div data-parameter={name} title={help} className="flex">
      <Segmented<string>
        {...{ name, label, options, className }}
        value={useSetting(name)}
        onChange={(chosen) => changeSettings({ [name]: chosen })}
      />
    </div>
  );
}
