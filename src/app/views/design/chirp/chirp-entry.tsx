import { clsx } from "clsx";
import { ChevronRight } from "lucide-react";
import { useId, useMemo, useState } from "react";
import { shallow } from "zustand/shallow";
import { useShallow } from "zustand/react/shallow";
import { CHIRP_FIELDS, CHIRP_KEYS, type Chirp } from "../../../../core/chirp/chirp.ts";
import { limitsOf, WAVEFORM_KEYS, type Waveform } from "../../../../core/chirp/waveform.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import { labelInSentence } from "../../../../core/scenario/parameters.ts";
import { Card } from "../../../panels/card.tsx";
import { openScenarioFile } from "../../../shell/scenarios/open-file.ts";
import { applyChirp, chirpIn, outcomeOf, useChirpEntry } from "../../../state/chirp.ts";
import { useDocument, useSetting } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { FileDrop } from "../../../ui/file-input.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { CfgBox, usePastedCfg } from "./cfg-box.tsx";
import { FieldBox, FieldGrid } from "./field-box.tsx";
import { RadioFigures, useUnsetFigures } from "./radio-figures.tsx";

const LIST = new Intl.ListFormat("en-GB");
const openFile = (file: File) => void openScenarioFile(file);

function limitsInWords(waveform: Waveform): string {
  const { resolutionM, maxRangeM, maxSpeedMps } = limitsOf(waveform);
  const speed = maxSpeedMps === null ? "none measured" : `±${formatQuantity(maxSpeedMps, "m/s")}`;
  return [
    `Resolution ${formatQuantity(resolutionM, "m")}`,
    `range limit ${formatQuantity(maxRangeM, "m")}`,
    `speed limit ${speed}`,
  ].join(" · ");
}

/** The labels of the keys in which the scenario is no longer this waveform. */
function useDepartures(waveform: Waveform | undefined): string[] {
  return useDocument(
    useShallow(({ scenario }) =>
      WAVEFORM_KEYS.filter((key) => waveform && scenario[key] !== waveform[key]).map((key) =>
        labelInSentence(key),
      ),
    ),
  );
}

function ChirpFields({ chirp }: { chirp: Chirp }) {
  return (
    <FieldGrid>
      {CHIRP_KEYS.map((key) => (
        <FieldBox
          key={key}
          name={`design.${key}`}
          field={CHIRP_FIELDS[key]}
          value={chirp[key]}
          onChange={(value) => applyChirp({ [key]: value })}
        />
      ))}
    </FieldGrid>
  );
}

function EntryNotes({ chirp }: { chirp: Chirp }) {
  const { notes, notesOn } = useChirpEntry();
  if (notes.length === 0 || !shallow(notesOn, chirp)) return null;
  return (
    <Caption role="status">
      <Subscripts>{notes.join(" ")}</Subscripts>
    </Caption>
  );
}

/** The waveform as a chip is told it: typed, or read from a TI .cfg file. One line when closed. */
export function ChirpEntry() {
  const bodyId = useId();
  const isOpen = useChirpEntry((entry) => entry.isOpen);
  const isEntered = useSetting("design.chirp") === "on";
  const chirp = useDocument(useShallow(({ settings }) => chirpIn(settings)));
  const { waveform, problem } = useMemo(() => outcomeOf(chirp), [chirp]);
  const departures = useDepartures(waveform);
  const unsetCount = useUnsetFigures().length;
  const [pasted, setPasted] = useState({ text: "", problem: "" });
  const readPasted = usePastedCfg(setPasted);

  const isInUse = isEntered && waveform !== undefined && departures.length === 0;
  let summary = "Type your waveform, or drop or paste a TI .cfg file";
  if (isInUse) summary = limitsInWords(waveform);
  else if (isEntered) summary = "Not in use: the scenario has another waveform";

  const apply = (
    <Button small onClick={() => applyChirp()}>
      Use this chirp
    </Button>
  );

  return (
    <Card data-figure="chirp" aria-label="Chirp" className="gap-0! p-0! print:hidden">
      <FileDrop prompt="Drop a TI .cfg file, or a saved scenario" onFile={openFile} />
      <button
        type="button"
        aria-expanded={isOpen}
        aria-controls={bodyId}
        onClick={() => useChirpEntry.setState({ isOpen: !isOpen })}
        className="flex flex-wrap items-center gap-x-2 rounded-xl px-4 py-2.5 text-left text-[13px] -outline-offset-2 hover:bg-sunken"
      >
        <ChevronRight aria-hidden size={14} className={clsx("text-muted", isOpen && "rotate-90")} />
        <span className="text-sm font-semibold">Chirp</span>{" "}
        <span className={clsx("tabular-nums", !isInUse && "text-muted")}>{summary}</span>{" "}
        {isInUse && unsetCount > 0 && (
          <span className="text-warning sm:ml-auto">Radio figures to give: {unsetCount}</span>
        )}
      </button>
      <div id={bodyId} hidden={!isOpen}>
        {isOpen && (
          <div className="flex flex-col gap-3 px-4 pt-1 pb-4">
            <CfgBox
              {...pasted}
              onEdit={(text) => setPasted({ text, problem: text && pasted.problem })}
              onText={readPasted}
              onFile={openFile}
            />
            <ChirpFields chirp={chirp} />
            {problem && <Notice tone="error">{problem} The scenario does not follow it.</Notice>}
            {waveform && !isInUse && (
              <Notice tone={isEntered ? "warning" : "info"} action={apply}>
                {isEntered
                  ? `The scenario differs from this chirp in its ${LIST.format(departures)}. Every result is the scenario’s.`
                  : `This is an example, and is not in use. ${limitsInWords(waveform)}.`}
              </Notice>
            )}
            {isInUse && <EntryNotes chirp={chirp} />}
            {isEntered && <RadioFigures />}
          </div>
        )}
      </div>
    </Card>
  );
}
