import { useState } from "react";
import { Button } from "../../../ui/button.tsx";
import { openText } from "./import-store.ts";

/** For a phone, which has no Ctrl+V, and for a few points typed by hand. */
export function PasteBox() {
  const [text, setText] = useState("");
  return (
    <div className="flex flex-col items-start gap-2 border-t border-line pt-3">
      <textarea
        autoFocus
        name="pastedSurvey"
        aria-label="Survey rows"
        rows={5}
        spellCheck={false}
        autoCapitalize="off"
        placeholder={"x, y, RCS\n12.5, 40.2, 0.8\n14.1, 37.9, 1.3"}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className="w-full rounded-lg border border-line bg-surface px-2.5 py-2 font-mono text-[13px] -outline-offset-1 placeholder:text-muted"
      />
      <Button look="primary" disabled={text.trim() === ""} onClick={() => openText(text)}>
        Read these rows
      </Button>
    </div>
  );
}
