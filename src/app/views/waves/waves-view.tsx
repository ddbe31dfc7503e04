import { useSetting } from "../../state/document-store.ts";
import { CheckView } from "./check/check-view.tsx";
import { LabView } from "./lab-view.tsx";

export default function WavesView() {
  return useSetting("waves.mode") === "lab" ? <LabView /> : <CheckView />;
}
