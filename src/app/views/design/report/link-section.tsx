import { DEFAULT_DOCUMENT } from "../../../../core/document/document.ts";
import { writeFragment } from "../../../../core/document/link.ts";
import { opensOnlyHere, withoutFragment } from "../../../shell/share/address.ts";
import { usePublicAddress } from "../../../shell/share/public-address-store.ts";
import { useDocument } from "../../../state/document-store.ts";
import { QrCode } from "../../../ui/qr-code.tsx";
import { Part } from "./part.tsx";

/** Up to here, a module of a code 34 mm wide is at least 0.35 mm, which prints and scans. */
const MAX_CODED_LINK_LENGTH = 750;

/** Holds only what the report rests on, which keeps the printed link short. */
export function useReportFragment(): string {
  return useDocument(({ scenario, pins }) =>
    writeFragment({ ...DEFAULT_DOCUMENT, view: "design", scenario, pins }),
  );
}

export function LinkSection() {
  const address = usePublicAddress((state) => state.address) ?? withoutFragment(location.href);
  const link = address + useReportFragment();
  return (
    <Part title="Open this design">
      <div className="flex items-start gap-4">
        <div className="min-w-0 flex-1 space-y-1">
          <a href={link} className="block text-[9px] break-all text-accent underline">
            {link}
          </a>
          {opensOnlyHere(address) && (
            <p className="text-muted">
              This link opens only on the machine that made the report. A public address can be
              given under Share.
            </p>
          )}
        </div>
        {link.length <= MAX_CODED_LINK_LENGTH && (
          <QrCode text={link} className="size-32 shrink-0" />
        )}
      </div>
    </Part>
  );
}
