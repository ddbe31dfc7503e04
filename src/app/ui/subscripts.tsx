import { memo } from "react";

/** Splits text at its subscripts: the odd pieces are the lowered ones. */
function splitAtSubscripts(text: string): string[] {
  return text.split(/_([A-Za-z0-9]+)/);
}

/** Our own text, with `P_DC` and `σ_c` set as real subscripts. Never pass it a user's text. */
export const Subscripts = memo(function Subscripts({ children }: { children: string }) {
  return splitAtSubscripts(children).map((piece, index) =>
    index % 2 === 0 ? piece : <sub key={index}>{piece}</sub>,
  );
});

const DROP_PX = 3;

/** The same, inside an SVG `<text>`. */
export function SvgSubscripts({ children }: { children: string }) {
  return splitAtSubscripts(children).map((piece, index) =>
    index % 2 === 0 ? (
      <tspan key={index} dy={index === 0 ? 0 : -DROP_PX}>
        {piece}
      </tspan>
    ) : (
      <tspan key={index} dy={DROP_PX} fontSize="78%">
        {piece}
      </tspan>
    ),
  );
}
