import type { Scene } from "../../../../core/fdtd/scene.ts";
import { loneCylinder } from "../../../../tasks/lab/lone-cylinder.ts";
import { useDocument } from "../../../state/document-store.ts";
import { Warnings } from "../../../ui/notice.tsx";
import { ExactCard } from "./exact-card.tsx";
import { NotesCard } from "./notes-card.tsx";
import { PathGainCard } from "./path-gain-card.tsx";
import { useSettledField } from "./use-settled-field.ts";

/** What a continuous wave settles to. */
export function SettledCards({ scene }: { scene: Scene | undefined }) {
  const isPapers = useDocument((document) => document.scene === null);
  const settled = useSettledField(scene);
  const warnings = settled.stale ? undefined : settled.value?.warnings;
  return (
    <>
      {scene && !isPapers && loneCylinder(scene) ? (
        <ExactCard settled={settled} />
      ) : (
        <PathGainCard settled={settled} />
      )}
      <Warnings warnings={warnings?.filter(({ code }) => code === "unsettled")} />
      {isPapers && <NotesCard />}
    </>
  );
}
