import { useEffect, useRef, useState, type ChangeEvent, type ComponentProps } from "react";
import { createPortal } from "react-dom";
import { Button } from "./button.tsx";

interface FileButtonProps extends Omit<ComponentProps<typeof Button>, "onClick"> {
  accept: string;
  onFile: (file: File) => void;
}

/** A button that asks for one file. */
export function FileButton({ accept, onFile, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.[0];
    if (file) onFile(file);
    // Otherwise the same file, once mended, could not be chosen again.
    target.value = "";
  }

  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input ref={input} type="file" accept={accept} hidden onChange={choose} />
    </>
  );
}

interface FileDropProps {
  /** What a drop will do, shown while a file is held over the page. */
  prompt: string;
  onFile: (file: File) => void;
}

/** Takes a file dropped anywhere on the page. Of several, it takes the first, unless another listener has. */
export function FileDrop({ prompt, onFile }: FileDropProps) {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // Entering one element comes before leaving the last, so only a count tells when the file is gone.
    let depth = 0;

    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const isTaken = event.defaultPrevented;
      event.preventDefault();
      if (event.type === "dragenter") depth++;
      if (event.type === "dragleave") depth = Math.max(0, depth - 1);
      if (event.type === "drop") {
        depth = 0;
        const file = event.dataTransfer.files[0];
        if (file && !isTaken) onFile(file);
      }
      setHovering(depth > 0);
    }

    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      addEventListener(type, follow, { signal });
    }
    return () => listening.abort();
  }, [onFile]);

  if (!hovering) return null;
  return createPortal(
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-surface/85 text-lg font-semibold">
      {prompt}
    </div>,
    document.body,
  );
}
