import { render } from "katex";
import "katex/dist/katex.min.css";
import { memo, useLayoutEffect, useRef } from "react";
import { useWidth } from "../../ui/observers.ts";

/** Builds nodes, with MathML for screen readers. A string's style attributes would break a strict CSP. */
function typeset(tex: string, element: HTMLElement): void {
  render(tex, element, { output: "htmlAndMathml" });
}

/** Mathematics in a line of text. */
export const Tex = memo(function Tex({ children }: { children: string }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current) typeset(children, element.current);
  }, [children]);
  return <span ref={element} className="relative whitespace-nowrap" />;
});

/** One line of an equation. It wraps between factors, and shrinks if one factor is still too wide. */
export const TexLine = memo(function TexLine({ children }: { children: string }) {
  const element = useRef<HTMLDivElement>(null);
  const width = useWidth(element);

  useLayoutEffect(() => {
    const line = element.current;
    if (!line) return;
    typeset(`\\displaystyle ${children}`, line);
    function fit(box: HTMLElement): void {
      box.style.fontSize = "";
      const share = box.clientWidth / box.scrollWidth;
      if (share < 1) box.style.fontSize = `${Math.floor(98 * share)}%`;
    }
    fit(line);
    // The first use of a font changes the widths when it arrives.
    if (document.fonts.status === "loading") void document.fonts.ready.then(() => fit(line));
  }, [children, width]);

  return <div ref={element} className="relative min-w-0 [&_.katex]:leading-[1.9]!" />;
});
