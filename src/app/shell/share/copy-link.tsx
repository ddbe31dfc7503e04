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

export function CopyLink({ link }: { link: string }) {
  const box = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ link: string; copied: boolean } | null>(null);
  const copied = attempt?.link === link ? attempt.copied : null;

  async function copy(): Promise<void> {
    if (box.current) setAttempt({ link, copied: await copyFrom(box.current) });
  }

  return (
    <div>
      <div className="flex gap-2">
        <TextBox
          ref={box}
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <Button
          look="primary"
          icon={copied ? Check : Copy}
          className="w-24"
          onClick={() => void copy()}
        >
          {copied ? "Copied" : "Copy"}
        </Button>
      </div>
      <p role="status" className={copied === false ? "pt-1.5 text-xs text-warning" : "sr-only"}>
        {copied === true && "The link is on the clipboard."}
        {copied === false &&
          "The browser did not allow copying. The link is selected: press Ctrl+C or ⌘C."}
      </p>
    </div>
  );
}
