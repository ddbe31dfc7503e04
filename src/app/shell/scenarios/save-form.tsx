import { useRef, useState, type SubmitEvent } from "react";
import { writeSiteFragment } from "../../../core/document/link.ts";
import { MAX_SAVED_NAME_LENGTH } from "../../../core/document/saved-scenario.ts";
import { useDocument } from "../../state/document-store.ts";
import { storePicture } from "../../state/floor-picture.ts";
import { noteName, saveNamed, type SavedEntry } from "../../state/saved-scenarios.ts";
import { storeSurvey } from "../../state/stored-surveys.ts";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { TextBox } from "../share/text-box.tsx";
import { changeShelf, checkLasting, reportFailure, useShelf } from "./shelf-store.ts";

interface SaveFormProps {
  typed: string;
  onType: (typed: string) => void;
  /** What was typed, tidied, or else a suggestion. */
  name: string;
}

export function SaveForm({ typed, onType, name }: SaveFormProps) {
  const box = useRef<HTMLInputElement>(null);
  const [inTheWay, setInTheWay] = useState<SavedEntry | null>(null);
  const [saving, setSaving] = useState(false);

  async function save(agreed?: SavedEntry): Promise<void> {
    if (saving) return;
    const document = useDocument.getState();
    const { scenario, survey, plan, picture } = document;
    setInTheWay(null);
    setSaving(true);
    useShelf.setState({ outcome: null });
    try {
      // The attachments go first, so that no entry names one that is not there.
      const attachments = [...(await storeSurvey(survey)), ...(await storePicture(picture))];
      const site = { site: writeSiteFragment(document), attachments };
      changeShelf("Nothing was saved here. You can still save a file.", () => {
        const present = saveNamed(name, scenario, agreed, site);
        setInTheWay(present);
        if (present) return null;
        noteName(name, scenario);
        checkLasting({ ask: true });
        const parts = [survey && "survey", plan && "plan"].filter(Boolean).join(" and ");
        return parts ? `Saved as “${name}”, with its ${parts}.` : `Saved as “${name}”.`;
      });
    } catch (error) {
      reportFailure(error, "Nothing was saved here. Share can save the survey as a file.");
    } finally {
      setSaving(false);
    }
  }

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    void save();
  }

  function answer(replace: SavedEntry | null): void {
    if (replace) void save(replace);
    else setInTheWay(null);
    box.current?.focus();
  }

  return (
    <form onSubmit={onSubmit} aria-busy={saving} className="flex flex-col gap-2">
      <div className="flex gap-2">
        <TextBox
          ref={box}
          name="scenario-name"
          aria-label="Name for this scenario"
          value={typed}
          placeholder={name}
          maxLength={MAX_SAVED_NAME_LENGTH}
          enterKeyHint="done"
          onChange={(event) => onType(event.target.value)}
        />
        <Button type="submit" look="primary">
          Save
        </Button>
      </div>
      {inTheWay?.name === name && (
        <Notice tone="warning">
          <p className="wrap-anywhere">
            “<bdi>{name}</bdi>” is already saved. Replace it?
          </p>
          <div className="mt-1.5 mb-0.5 flex gap-1.5">
            <Button small onClick={() => answer(inTheWay)}>
              Replace
            </Button>
            <Button small onClick={() => answer(null)}>
              Keep it
            </Button>
          </div>
        </Notice>
      )}
    </form>
  );
}
