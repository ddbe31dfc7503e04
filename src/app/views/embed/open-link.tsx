import { ExternalLink } from "lucide-react";
import type { View } from "../../../core/document/document.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { useDocument } from "../../state/document-store.ts";

/** Opens the whole page in a new tab, with the sliders as the reader has left them. */
export function OpenLink({ view }: { view: View }) {
  const href = useDocument((document) => writeFragment({ ...document, view, embed: null }));
  return (
    <a
      href={href}
      target="_blank"
      rel="noopener"
      className="flex h-7 items-center gap-1.5 rounded text-[13px] font-medium whitespace-nowrap text-accent hover:underline"
    >
      Open in Clutterscope
      <ExternalLink aria-hidden size={13} />
    </a>
  );
}
