import { writeFragment } from "../../../core/document/link.ts";
import { useDocument } from "../../state/document-store.ts";
import { SvgSubscripts } from "../../ui/subscripts.tsx";
import type { KeyEntry } from "../legend.tsx";
import { FONT_STACK } from "./fonts.ts";
import type { Drawing, Note } from "./types.ts";

/** Where a saved figure came from. A figure gets published, so a survey's points stay out of it. */
function describeSource(): string {
  const now = useDocument.getState();
  const link = writeFragment({ ...now, survey: null, plan: now.survey ? null : now.plan });
  const leftOut = now.survey ? `, less the survey${now.plan ? " and its plan" : ""}` : "";
  return `To reopen it${leftOut}, add this to Clutterscope's address: ${link}`;
}

const MARGIN_PX = 14;
const TITLE = { fontPx: 15, rowPx: 30 };
const KEY = { fontPx: 12.5, rowPx: 20, symbolPx: 28, gapPx: 18 };
/** A program that ignores the embedded font may set the text wider. */
const SPARE_WIDTH = 1.05;

function widthOf(text: string, fontPx: number, weight = 400): number {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return text.length * fontPx;
  context.font = `${weight} ${fontPx}px ${FONT_STACK}`;
  return Math.ceil(context.measureText(text).width * SPARE_WIDTH);
}

/** Entries from left to right, on as many rows as they need. */
function flow(legend: readonly KeyEntry[], width: number) {
  let [x, row] = [0, 0];
  return legend.map((entry) => {
    const length = KEY.symbolPx + widthOf(entry.name, KEY.fontPx);
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const placed = { ...entry, x, row, right: x + length };
    x += length + KEY.gapPx;
    return placed;
  });
}

/** A note as rows that fit a width. It breaks only at ordinary spaces, so a value keeps its unit. */
function wrap({ name, plain }: Note, width: number): Note[] {
  const rows: string[] = [];
  for (const word of name.split(/(?<!=) (?!=)/)) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && widthOf(longer, KEY.fontPx) <= width) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows.map((row) => ({ name: row, plain }));
}

function Words({ name, plain, x, y }: Note & { x: number; y: number }) {
  return (
    <text
      data-verbatim={plain === true || undefined}
      {...{ x, y }}
      fontSize={KEY.fontPx}
      fill="var(--color-ink)"
    >
      {plain ? name : <SvgSubscripts>{name}</SvgSubscripts>}
    </text>
  );
}

/** A drawing on white, under its title and over its legend and notes. */
export function Sheet({ drawing, title }: { drawing: Drawing; title: string }) {
  const least = Math.max(drawing.width, widthOf(title, TITLE.fontPx, 600));
  const entries = flow(drawing.legend ?? [], least);
  const legendTop = TITLE.rowPx + drawing.height + 6;
  const legendRows = (entries.at(-1)?.row ?? -1) + 1;
  const width = Math.ceil(Math.max(least, ...entries.map(({ right }) => right)) + 2 * MARGIN_PX);
  const notes = (drawing.notes ?? []).flatMap((note) => wrap(note, least));
  const notesTop = legendTop + legendRows * KEY.rowPx;
  const height = Math.ceil(notesTop + notes.length * KEY.rowPx + 2 * MARGIN_PX);

  return (
    <svg
      {...{ width, height }}
      viewBox={`0 0 ${width} ${height}`}
      fontFamily={FONT_STACK}
      fontSize={14}
      stroke="none"
      // Without this, librsvg drops the space after a subscript.
      xmlSpace="preserve"
      role="img"
    >
      <title>{title}</title>
      <desc>{`${drawing.description} ${describeSource()}`}</desc>
      <rect {...{ width, height }} fill="#fff" />
      <g transform={`translate(${MARGIN_PX} ${MARGIN_PX})`} className="text-ink">
        <text y={TITLE.fontPx} fontSize={TITLE.fontPx} fontWeight={600} fill="var(--color-ink)">
          <SvgSubscripts>{title}</SvgSubscripts>
        </text>
        <g transform={`translate(0 ${TITLE.rowPx})`}>{drawing.body}</g>
        {entries.map(({ name, plain, symbol, x, row }, index) => (
          <g key={index} transform={`translate(${x} ${legendTop + (row + 0.5) * KEY.rowPx})`}>
            <g transform="translate(11 0)">{symbol}</g>
            <Words {...{ name, plain }} x={KEY.symbolPx} y={4.5} />
          </g>
        ))}
        {notes.map((note, row) => (
          <Words key={row} {...note} x={0} y={notesTop + (row + 0.85) * KEY.rowPx} />
        ))}
      </g>
    </svg>
  );
}
