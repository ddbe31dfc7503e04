import { X } from "lucide-react";
import { useEffect } from "react";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { ColumnChooser } from "./column-chooser.tsx";
import { cancelImport, readAgain, type Pending } from "./import-store.ts";

function headlineOf({ name, problem }: Pending): string {
  if (!problem) return `The columns of ${name}`;
  if (problem.ambiguous) return "This survey can be read in more than one way.";
  return `${name} was not opened, so nothing has changed.`;
}

const DISMISS = <IconButton small look="quiet" icon={X} label="Dismiss" onClick={cancelImport} />;

/** Why an import stopped, and the ways to go on with it. */
export function PendingImport({ pending }: { pending: Pending }) {
  const { problem, source, table } = pending;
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
      {source && table && (
        <ColumnChooser table={table} onChoose={(options) => readAgain(source, options)} />
      )}
    </div>
  );
}
