import { memo, useEffect, useState, type RefObject } from "react";
import { Subscripts } from "../ui/subscripts.tsx";

const HINT =
  "Drag a slider, or type a value with its unit: 2.4\u00a0GHz, 1\u00a0W, 3\u00a0dB, 800/ha.";

/** The `data-help` sentence of the control that was last pointed at or focused. */
export const RailHelp = memo(function RailHelp({
  controls,
}: {
  controls: RefObject<HTMLElement | null>;
}) {
  const [help, setHelp] = useState(HINT);

  useEffect(() => {
    const listening = new AbortController();
    function follow({ target }: Event): void {
      const text = (target as Element).closest("[data-help]")?.getAttribute("data-help");
      if (text) setHelp(text);
    }
    for (const type of ["pointerover", "focusin"]) {
      controls.current?.addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [controls]);

  return (
    <p className="h-13 shrink-0 overflow-hidden border-t border-line px-4 py-2 text-xs leading-[1.4] text-muted lg:h-17">
      <Subscripts>{help}</Subscripts>
    </p>
  );
});
