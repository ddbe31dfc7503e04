import { writeFragment } from "../../../core/document/link.ts";
import { useDocument } from "../../state/document-store.ts";

/** Where a saved figure came from. A figure gets published, so a survey's points stay out of it. */
export function describeSource(): string {
  const now = useDocument.getState();
  const link = writeFragment({ ...now, survey: null });
  const leftOut = now.survey ? ", less the survey" : "";
  return `To reopen it${leftOut}, add this to Clutterscope's address: ${link}`;
}
