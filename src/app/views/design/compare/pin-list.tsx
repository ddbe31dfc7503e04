import { X } from "lucide-react";
import { useState, type KeyboardEvent } from "react";
import { MAX_PIN_NAME_LENGTH, type Pin } from "../../../../core/document/pins.ts";
import { pinPen } from "../../../plot/chart/pens.ts";
import { loadPin, removePin, renamePin } from "../../../state/pins.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Swatch } from "../../../plot/chart/legend.tsx";

function NameBox({ pin, index }: { pin: Pin; index: number }) {
  // A draft belongs to one pin: Back may put another in its place.
  const [draft, setDraft] = useState<{ text: string; over: Pin } | null>(null);
  if (draft && draft.over !== pin) setDraft(null);

  function commit(): void {
    if (draft) renamePin(index, draft.text);
    setDraft(null);
  }

  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === "Enter") commit();
    if (key === "Escape") setDraft(null);
  }

  return (
    <input
      aria-label={`Name of pin ${index + 1}`}
      title="Rename"
      value={draft?.text ?? pin.name}
      maxLength={MAX_PIN_NAME_LENGTH}
      autoComplete="off"
      enterKeyHint="done"
      onChange={(event) => setDraft({ text: event.target.value, over: pin })}
      onBlur={commit}
      onKeyDown={onKeyDown}
      className="h-7 w-0 flex-1 rounded-md border border-transparent px-1.5 text-[13px] font-medium text-ellipsis -outline-offset-1 hover:border-line-strong"
    />
  );
}

interface PinListProps {
  pins: readonly Pin[];
  /** Gives the focus a new home, since its button may be gone. */
  onRemoved: () => void;
}

export function PinList({ pins, onRemoved }: PinListProps) {
  return (
    <ul aria-label="Pinned scenarios" className="grid gap-2 md:grid-cols-2">
      {pins.map((pin, index) => (
        <li
          key={index}
          className="flex items-center gap-1 rounded-lg border border-line py-1 pr-1 pl-3"
        >
          <Swatch pen={pinPen(index)} />
          <NameBox pin={pin} index={index} />
          <Button
            small
            aria-label={`Load ${pin.name}`}
            title="Put this scenario back into the sliders"
            onClick={() => loadPin(pin)}
          >
            Load
          </Button>
          <IconButton
            small
            look="quiet"
            icon={X}
            label={`Remove ${pin.name}`}
            onClick={() => {
              removePin(index);
              if (index === pins.length - 1) onRemoved();
            }}
          />
        </li>
      ))}
    </ul>
  );
}
