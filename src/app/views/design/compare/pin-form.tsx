import { Pin as PinIcon } from "lucide-react";
import { useId, useState, type Ref } from "react";
import {
  freeName,
  MAX_PIN_NAME_LENGTH,
  MAX_PINS,
  tidyName,
  type Pin,
} from "../../../../core/document/pins.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { presetOf } from "../../../../core/scenario/presets.ts";
import { useDocument } from "../../../state/document-store.ts";
import { addPin } from "../../../state/pins.ts";
import { Button } from "../../../ui/button.tsx";

const LETTERS = ["A", "B", "C", "D", "E"];

function suggestedName(scenario: Scenario, pins: readonly Pin[]): string {
  const lettered = LETTERS.map((letter) => `Design ${letter}`);
  const unused = lettered.find((name) => pins.every((pin) => pin.name !== name));
  return freeName(presetOf(scenario)?.name ?? unused ?? "", pins);
}

interface PinFormProps {
  pins: readonly Pin[];
  nameBox: Ref<HTMLInputElement>;
}

export function PinForm({ pins, nameBox }: PinFormProps) {
  const statusId = useId();
  const [name, setName] = useState("");
  const suggested = useDocument(({ scenario }) => suggestedName(scenario, pins));
  const isFull = pins.length >= MAX_PINS;

  return (
    <form
      className="flex flex-wrap items-center gap-x-2 gap-y-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        if (isFull) return;
        addPin(tidyName(name) || suggested);
        setName("");
      }}
    >
      <input
        ref={nameBox}
        name="pin-name"
        aria-label="Name for the pin"
        value={name}
        placeholder={suggested}
        maxLength={MAX_PIN_NAME_LENGTH}
        autoComplete="off"
        enterKeyHint="done"
        onChange={(event) => setName(event.target.value)}
        className="h-9 min-w-0 flex-1 rounded-lg border border-line bg-surface px-3 text-ellipsis -outline-offset-1 placeholder:text-muted hover:border-line-strong sm:max-w-80"
      />
      {/* Not `disabled`, which would drop the keyboard's focus at the last pin. */}
      <Button
        type="submit"
        look="primary"
        icon={PinIcon}
        aria-disabled={isFull}
        aria-describedby={statusId}
        className="aria-disabled:cursor-not-allowed aria-disabled:opacity-45"
      >
        Pin
      </Button>
      <p id={statusId} role="status" className="text-xs text-muted max-sm:basis-full sm:ml-1">
        {isFull
          ? `All ${MAX_PINS} pins are in use. Remove one to pin another.`
          : `${pins.length} of ${MAX_PINS} pinned`}
      </p>
    </form>
  );
}
