import { ImagePlus, Move, Ruler, Trash2 } from "lucide-react";
import { useEffect, useId } from "react";
import { MAX_PICTURE_BYTES, MAX_PICTURE_PIXELS } from "../../../../core/document/floor-picture.ts";
import type { NumberField } from "../../../../core/quantity/field.ts";
import type { Box } from "../../../plot/viewport.ts";
import { useFloorPicture } from "../../../state/floor-picture.ts";
import { changePicture } from "../../../state/plan.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { FileButton } from "../../../ui/file-input.tsx";
import { DismissButton, Notice } from "../../../ui/notice.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";
import {
  chooseMode,
  openPicture,
  placePicture,
  scaledAbout,
  showWhole,
  usePlacing,
} from "./placing.ts";

const LIMITS = `A PNG or JPEG of up to ${MAX_PICTURE_BYTES / 1e6} MB and ${MAX_PICTURE_PIXELS / 1e6} million pixels`;

const LENGTH: NumberField = {
  kind: "number",
  label: "Length",
  symbol: "",
  unit: "m",
  default: null,
  whenNull: "in metres",
  min: 0.01,
  max: 100_000,
  slider: { min: 0.1, max: 100, scale: "log" },
  help: "The real length, which sets the picture's scale.",
};

/** Asks for the length between the two marks. With none, the picture's whole width will do. */
function ScaleForm({ box }: { box: Box }) {
  const id = useId();
  const [from, to] = usePlacing((placing) => placing.ends);

  function scale(lengthM: number | null): void {
    if (lengthM === null) return;
    const shownM = from && to ? Math.hypot(to[0] - from[0], to[1] - from[1]) : box[2] - box[0];
    const fixed = from ?? [box[0], box[1]];
    const scaled = scaledAbout(fixed, box, lengthM / shownM);
    if (!placePicture(scaled)) {
      usePlacing.setState({ problem: "At that scale the picture would not fit on any map." });
      return;
    }
    showWhole(scaled);
    chooseMode(null);
  }

  useEffect(() => {
    if (to) document.getElementById(id)?.focus();
  }, [to, id]);

  if (from && !to) return <p>Now mark its other end.</p>;
  return (
    <>
      <label htmlFor={id}>
        {to
          ? "How long is that?"
          : "Mark both ends of a known length, or type the picture’s width:"}
      </label>
      <NumberBox id={id} name="picture-length" field={LENGTH} value={null} onChange={scale} />
    </>
  );
}

function Tools({ box }: { box: Box }) {
  const mode = usePlacing((placing) => placing.mode);
  const toggle = (chosen: typeof mode) => ({
    "aria-pressed": mode === chosen,
    onClick: () => chooseMode(mode === chosen ? null : chosen),
  });
  return (
    <>
      <Button small icon={Ruler} {...toggle("scale")}>
        Scale
      </Button>
      <Button small icon={Move} {...toggle("move")}>
        Move
      </Button>
      <RemoveButton />
      {mode && (
        <div
          aria-live="polite"
          className="flex min-h-7 basis-full flex-wrap items-center gap-2 text-ink"
        >
          {mode === "scale" ? (
            <ScaleForm box={box} />
          ) : (
            <p>Drag the picture, or use the arrow keys on it.</p>
          )}
          <Button small look="quiet" onClick={() => chooseMode(null)}>
            Done
          </Button>
        </div>
      )}
    </>
  );
}

function RemoveButton() {
  function remove(): void {
    chooseMode(null);
    changePicture(null);
  }
  return <IconButton small icon={Trash2} label="Remove the floor plan" onClick={remove} />;
}

/** Adds, scales, moves and removes the floor plan. */
export function PictureControls() {
  const { picture, image } = useFloorPicture();
  const problem = usePlacing((placing) => placing.problem);
  useEffect(() => () => chooseMode(null), []);

  return (
    <div
      role="group"
      aria-label="Floor plan"
      className="flex flex-wrap items-center gap-1.5 text-xs text-muted print:hidden [&_button]:text-ink"
    >
      {picture && image ? (
        <>
          <span className="pr-0.5">Floor plan</span>
          <Tools box={picture.box} />
        </>
      ) : (
        <FileButton
          small
          icon={ImagePlus}
          accept="image/png,image/jpeg"
          title={LIMITS}
          onFile={(file) => void openPicture(file)}
        >
          Add a floor plan
        </FileButton>
      )}
      {picture && image === null && (
        <>
          <RemoveButton />
          <p className="basis-full">
            This browser does not have the floor plan’s picture, which no link holds. Add it again,
            and it will lie where it did.
          </p>
        </>
      )}
      {problem !== null && (
        <div className="basis-full text-ink">
          <Notice
            tone="error"
            action={<DismissButton onClick={() => usePlacing.setState({ problem: null })} />}
          >
            {problem}
          </Notice>
        </div>
      )}
    </div>
  );
}
