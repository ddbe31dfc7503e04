import { useId, useState, type SubmitEvent } from "react";
import { Button } from "../../ui/button.tsx";
import { parsePublicAddress } from "./address.ts";
import { setPublicAddress, usePublicAddress } from "./public-address-store.ts";
import { TextBox } from "./text-box.tsx";

export function PublicAddressForm() {
  const boxId = useId();
  const noteId = useId();
  const address = usePublicAddress((state) => state.address);
  const [draft, setDraft] = useState<{ text: string; problem?: string } | null>(null);

  function commit(): void {
    if (!draft) return;
    const parsed = draft.text.trim() === "" ? null : parsePublicAddress(draft.text);
    if (parsed?.ok === false) {
      setDraft({ ...draft, problem: parsed.message });
      return;
    }
    setPublicAddress(parsed?.address ?? null);
    setDraft(null);
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    commit();
  }

  return (
    <form onSubmit={onSubmit} className="flex flex-col gap-1.5 border-t border-line pt-3">
      <label htmlFor={boxId} className="text-[13px] font-medium">
        Public address
      </label>
      <div className="flex gap-2">
        <TextBox
          id={boxId}
          name="publicAddress"
          inputMode="url"
          placeholder="https://example.org/clutterscope/"
          value={draft?.text ?? address ?? ""}
          aria-invalid={draft?.problem !== undefined}
          aria-describedby={noteId}
          onChange={(event) => setDraft({ text: event.target.value })}
          onBlur={commit}
        />
        <Button type="submit">Use</Button>
      </div>
      {draft?.problem ? (
        <p id={noteId} role="alert" className="text-xs text-error">
          {draft.problem}
        </p>
      ) : (
        <p id={noteId} className="text-xs text-muted">
          {address === null
            ? "If Clutterscope is published on the web, give its address and links will point there."
            : "Links point to this address. Empty the box to forget it."}
        </p>
      )}
    </form>
  );
}
