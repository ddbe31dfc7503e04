import { SETTINGS, type SettingKey } from "../../../core/document/settings/index.ts";
import type { ChoiceField, Field } from "../../../core/quantity/field.ts";
import { changeSettings, useSetting } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented } from "../../ui/choice.tsx";
import { FieldControl } from "../../ui/field-control.tsx";

type KeysLike<Shape> = {
  [Key in SettingKey]: (typeof SETTINGS)[Key] extends Shape ? Key : never;
}[SettingKey];

/** The control of one of a view's own numbers or choices. */
export function SettingControl({ name }: { name: KeysLike<Field> }) {
  return (
    <FieldControl
      name={name}
      field={SETTINGS[name]}
      value={useSetting(name)}
      onChange={(value) => changeSettings({ [name]: value })}
    />
  );
}

/** A choice as a row of buttons, with no label beside it. */
export function SettingSegments({
  name,
  className,
}: {
  name: KeysLike<ChoiceField>;
  className?: string;
}) {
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

/** A button that stays pressed while a setting is on. */
export function SettingSwitch({ name }: { name: KeysLike<{ options: { on: string } }> }) {
  const isOn = useSetting(name) === "on";
  return (
    <Button
      small
      aria-pressed={isOn}
      title={SETTINGS[name].help}
      onClick={() => changeSettings({ [name]: isOn ? "off" : "on" })}
    >
      {SETTINGS[name].label}
    </Button>
  );
}
