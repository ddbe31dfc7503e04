import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { clsx } from "clsx";
import { useId, useState } from "react";
import { formatNumber, formatQuantity } from "../../../core/quantity/format.ts";
import { IconButton } from "../../ui/button.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import type { Cell, Column, Table } from "./types.ts";

const PAGE_ROWS = 250;
/** One more than the page's usual three, so that neighbouring points of a curve differ. */
const DIGITS = 4;

function shown(cell: Cell, { unit = "number" }: Column) {
  if (typeof cell === "number") return formatQuantity(cell, unit, DIGITS);
  return cell === null || typeof cell === "string" ? cell : <Subscripts>{cell.words}</Subscripts>;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog?.open === false) dialog.showModal();
}

interface DataDialogProps {
  title: string;
  table: Table;
  onClose: () => void;
}

/** A picture's numbers. It is modal, so no setting can change under it. */
export function DataDialog({ title, table: { columns, rows }, onClose }: DataDialogProps) {
  const titleId = useId();
  const [first, setFirst] = useState(0);
  const end = Math.min(rows.length, first + PAGE_ROWS);
  const aligned = (column: Column) => (column.unit ? "text-right" : "text-left");
  const [from, to, all] = [first + 1, end, rows.length].map((count) => formatNumber(count, 9));

  return (
    <dialog
      ref={showModal}
      aria-labelledby={titleId}
      onClose={onClose}
      className="m-auto max-h-[min(44rem,calc(100dvh-1.5rem))] w-max max-w-[min(60rem,calc(100vw-1.5rem))] min-w-[min(28rem,calc(100vw-1.5rem))] flex-col gap-3 rounded-xl border border-line bg-surface p-4 text-ink shadow-xl backdrop:bg-black/45 open:flex"
    >
      <div className="flex items-center justify-between gap-3">
        <h2 id={titleId} className="font-semibold">
          <Subscripts>{title}</Subscripts>
        </h2>
        <IconButton small look="quiet" icon={X} label="Close" onClick={onClose} />
      </div>
      <div key={first} role="group" aria-label="The data" tabIndex={0} className="overflow-auto">
        <table aria-labelledby={titleId} className="w-full text-[13px] tabular-nums">
          <thead className="sticky top-0 bg-sunken">
            <tr>
              {columns.map((column, at) => (
                <th
                  key={at}
                  scope="col"
                  className={clsx("px-3 py-1.5 font-semibold", aligned(column))}
                >
                  <Subscripts>{column.name}</Subscripts>
                </th>
              ))}
            </tr>
          </thead>
          <tbody className="whitespace-nowrap">
            {rows.slice(first, end).map((row, index) => (
              <tr key={index} className="border-t border-line">
                {columns.map((column, at) => (
                  <td key={at} className={clsx("px-3 py-1", aligned(column))}>
                    {shown(row[at] ?? null, column)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="flex items-center gap-1.5 text-xs text-muted">
        <p role="status" className="grow">
          {rows.length > 0
            ? `Rows ${from} to ${to} of ${all}. The CSV has every digit.`
            : "No data."}
        </p>
        {rows.length > PAGE_ROWS && (
          <>
            <IconButton
              small
              icon={ChevronLeft}
              label="Earlier rows"
              disabled={first === 0}
              onClick={() => setFirst(first - PAGE_ROWS)}
            />
            <IconButton
              small
              icon={ChevronRight}
              label="Later rows"
              disabled={end === rows.length}
              onClick={() => setFirst(end)}
            />
          </>
        )}
      </div>
    </dialog>
  );
}
