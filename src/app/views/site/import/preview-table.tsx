import { clsx } from "clsx";
import type { ChosenColumns, TablePreview } from "../../../../core/survey/read/options.ts";

const ROLES = ["x", "y", "rcs"] as const;

interface PreviewTableProps {
  table: TablePreview;
  chosen: ChosenColumns;
  /** What to call each role. */
  roles: Record<(typeof ROLES)[number], string>;
}

/** The first rows of a file, with the columns in use marked. */
export function PreviewTable({ table: { columns, preview }, chosen, roles }: PreviewTableProps) {
  const roleOf = (index: number) => ROLES.find((role) => chosen[role] === index + 1);
  const cell = (index: number) =>
    clsx("max-w-48 truncate px-3 py-1 text-right", roleOf(index) ? "bg-accent-soft" : "text-muted");

  return (
    <div
      role="region"
      aria-label="The first rows of the file"
      tabIndex={0}
      className="w-fit max-w-full overflow-x-auto rounded-lg border border-line"
    >
      <table className="text-[13px] tabular-nums">
        <thead className="border-b border-line">
          <tr>
            {columns.map((title, index) => {
              const role = roleOf(index);
              return (
                <th key={index} scope="col" className={clsx(cell(index), "font-medium")}>
                  <span className="block h-4 text-xs text-accent">{role && roles[role]}</span>
                  {title}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {preview.map((row, line) => (
            <tr key={line}>
              {columns.map((_, index) => (
                <td key={index} className={cell(index)}>
                  {row[index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
