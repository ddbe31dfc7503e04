import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "../../ui/button.tsx";
import { TextBox } from "./text-box.tsx";

/** Resolves to whether the box's text reached the clipboard. If not, it is left selected. */
async function copyFrom(box: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    box.focus();
    box.select();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- a plain-http host has no other way
    return document.execCommand("copy");
  }
}

interface CopyBoxProps {
  label: "Link" | "Snippet";
  text: string;
}

/** A text to take away, with the button that copies it. */
export function CopyBox({ label, text }: CopyBoxProps) {
  const noun = label.toLowerCase();
  const box = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean } | null>(null);
  const copied = attempt?.text === text ? attempt.copied : null;

  async function copy(): Promise<void> {
    if (box.current) setAttempt({ text, copied: await copyFrom(box.current) });
  }

  return (
    <div>
      <div className="flex gap-2">
        <TextBox
          ref={box}
          readOnly
          aria-label={label}
          value={text}
          onFocus={(event) => event.target.select()}
        />
        <Button
          look={label === "Link" ? "primary" : "plain"}
          icon={copied ? Check : Copy}
          className="w-24"
          onClick={() => void copy()}
        >
          {copied ? "Copied" : "Copy"}
          <span className="sr-only"> {noun}</span>
        </Button>
      </div>
      <p role="status" className={copied === false ? "pt-1.5 text-xs text-warning" : "sr-only"}>
        {copied === true && `The ${noun} is on the clipboard.`}
        {copied === false &&
          `The browser did not allow copying. The ${noun} is selected: press Ctrl+C or ⌘C.`}
      </p>
    </div>
  );
}
