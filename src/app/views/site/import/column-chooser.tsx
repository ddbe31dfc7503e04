import { clsx } from "clsx";
import { X } from "lucide-react";
import { useEffect, useState, type ComponentProps } from "react";
import { POLAR_PAIR, readHeading } from "../../../../core/survey/read/headings.ts";
import {
  COORDINATE_UNITS,
  RCS_UNITS,
  UNIT_NAMES,
  WIDTH_UNITS,
  type WidthUnits,
  type ChosenColumns,
  type SurveyOptions,
  type TablePreview,
} from "../../../../core/survey/read/options.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/choice.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { cancelImport, readAgain, readSheet, type Pending } from "./import-store.ts";

const ROLES = ["x", "y", "rcs", "width"] as const;

interface PreviewTableProps {
  table: TablePreview;
  chosen: ChosenColumns;
  /** What to call each role. */
  roles: Record<(typeof ROLES)[number], string>;
}

/** The first rows of a file, with the columns in use marked. */
function PreviewTable({ table: { columns, preview }, chosen, roles }: PreviewTableProps) {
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

const NO_COLUMN = "0";

function namesOf<Unit extends keyof typeof UNIT_NAMES>(units: readonly Unit[]) {
  return Object.fromEntries(units.map((unit) => [unit, UNIT_NAMES[unit]])) as Record<Unit, string>;
}

function LabelledSelect<Value extends string>(props: ComponentProps<typeof Select<Value>>) {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <span aria-hidden className="text-xs text-muted">
        {props.label}
      </span>
      <Select {...props} />
    </div>
  );
}

function obstacleTo({ x, y, rcs, width, widthUnits }: ChosenColumns): string | null {
  if (x === undefined || y === undefined) return "Choose a column for each coordinate.";
  const used = [x, y, rcs, width].filter((column) => column !== undefined);
  if (new Set(used).size < used.length) return "A column can serve only once.";
  return width !== undefined && !widthUnits ? "Choose the unit of the widths." : null;
}

/** What the two chosen columns will be read as. */
function axisNames({ columns }: TablePreview, chosen: ChosenColumns): { x: string; y: string } {
  const isAzimuth = (column = 0) => {
    const { place } = readHeading(columns[column - 1] ?? "");
    return place?.pair === POLAR_PAIR && place.axis === 1;
  };
  if (isAzimuth(chosen.x)) return { x: "Azimuth", y: "Distance" };
  if (isAzimuth(chosen.y)) return { x: "Distance", y: "Azimuth" };
  return chosen.units === "degrees" ? { x: "Longitude", y: "Latitude" } : { x: "x", y: "y" };
}

/** Every key is given, so that none stays from an earlier choice. */
function optionsOf(chosen: ChosenColumns): SurveyOptions {
  const { rcs = null, width = null } = chosen;
  const widthUnits = width === null ? undefined : chosen.widthUnits;
  return { ...chosen, rcs, width, widthUnits, skipBadRows: false };
}

interface ColumnChooserProps {
  table: TablePreview;
  onChoose: (options: SurveyOptions) => void;
}

export function ColumnChooser({ table, onChoose }: ColumnChooserProps) {
  const [draft, setDraft] = useState({ table, chosen: table.chosen });
  const chosen = draft.table === table ? draft.chosen : table.chosen;
  const change = (changes: Partial<ChosenColumns>) =>
    setDraft({ table, chosen: { ...chosen, ...changes } });

  const columns = Object.fromEntries(table.columns.map((title, index) => [index + 1, title]));
  const roles = { ...axisNames(table, chosen), rcs: "RCS", width: "Width" };
  const obstacle = obstacleTo(chosen);

  const columnFor = (role: keyof typeof roles) => (
    <LabelledSelect
      name={`${role}Column`}
      label={`${roles[role]} column`}
      options={{ [NO_COLUMN]: role === "x" || role === "y" ? "Choose…" : "None", ...columns }}
      value={String(chosen[role] ?? NO_COLUMN)}
      onChange={(value) => change({ [role]: value === NO_COLUMN ? undefined : Number(value) })}
    />
  );

  return (
    <>
      <div className="grid max-w-4xl grid-cols-2 gap-x-3 gap-y-2 sm:grid-cols-5">
        {columnFor("x")}
        {columnFor("y")}
        <LabelledSelect
          name="units"
          label="Coordinates in"
          options={namesOf(COORDINATE_UNITS)}
          value={chosen.units}
          onChange={(units) => change({ units })}
        />
        {columnFor("rcs")}
        {chosen.rcs !== undefined && (
          <LabelledSelect
            name="rcsUnits"
            label="RCS in"
            options={namesOf(RCS_UNITS)}
            value={chosen.rcsUnits}
            onChange={(rcsUnits) => change({ rcsUnits })}
          />
        )}
        {columnFor("width")}
        {chosen.width !== undefined && (
          <LabelledSelect<WidthUnits | "">
            name="widthUnits"
            label="Widths in"
            options={{ "": "Choose…", ...namesOf(WIDTH_UNITS) }}
            value={chosen.widthUnits ?? ""}
            onChange={(units) => change({ widthUnits: units === "" ? undefined : units })}
          />
        )}
      </div>
      <PreviewTable table={table} chosen={chosen} roles={roles} />
      <div className="flex flex-wrap items-center gap-3">
        <Button
          look="primary"
          disabled={obstacle !== null}
          onClick={() => onChoose(optionsOf(chosen))}
        >
          Use these columns
        </Button>
        <p className="text-[13px] text-muted">{obstacle}</p>
      </div>
    </>
  );
}

function headlineOf({ name, problem }: Pending): string {
  if (!problem) return `The columns of ${name}`;
  if (problem.ambiguous) return "This survey can be read in more than one way.";
  return `${name} was not opened, so nothing has changed.`;
}

const DISMISS = <IconButton small look="quiet" icon={X} label="Dismiss" onClick={cancelImport} />;

/** Why an import stopped, and the ways to go on with it. */
export function PendingImport({ pending }: { pending: Pending }) {
  const { problem, source, table, sheets } = pending;
  const badRows = problem?.badRows ?? 0;
  const severity = problem?.ambiguous ? "warning" : "error";
  const tone = problem ? severity : "info";

  // A file can be dropped far down the page, where its problem would go unseen.
  useEffect(() => {
    scrollTo(0, 0);
  }, [pending]);

  return (
    <div className="flex flex-col gap-3 border-t border-line pt-3">
      <Notice tone={tone} action={DISMISS}>
        <p className="font-medium wrap-anywhere">{headlineOf(pending)}</p>
        <p className="wrap-anywhere whitespace-pre-line">{problem?.message}</p>
        {source && badRows > 0 && (
          <Button small className="mt-1.5" onClick={() => readAgain(source, { skipBadRows: true })}>
            {badRows === 1 ? "Skip the bad row" : `Skip the ${badRows} bad rows`}
          </Button>
        )}
      </Notice>
      {source && sheets && sheets.names.length > 1 && (
        <div role="group" aria-label="Sheet" className="flex flex-wrap items-center gap-1.5">
          <span className="text-xs text-muted">Sheet</span>
          {sheets.names.map((sheet) => (
            <Button
              key={sheet}
              small
              aria-pressed={sheet === sheets.chosen}
              onClick={() => readSheet(source, sheet)}
            >
              {sheet}
            </Button>
          ))}
        </div>
      )}
      {source && table && (
        <ColumnChooser table={table} onChoose={(options) => readAgain(source, options)} />
      )}
    </div>
  );
}
