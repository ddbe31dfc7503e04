import { opensOnlyHere, withoutFragment } from "./share/address.ts";
import { usePublicAddress } from "./share/public-address-store.ts";
import { QrCode } from "../ui/qr-code.tsx";
import { Part } from "../panels/report/part.tsx";

/** Up to here, a module of a code 34 mm wide is at least 0.35 mm, which prints and scans. */
const MAX_CODED_LINK_LENGTH = 750;

/** A longer link would fill the page, and nobody could type it. */
const MAX_PRINTED_LINK_LENGTH = 4000;

export function ReportLink({ title, fragment }: { title: string; fragment: string }) {
  const address = usePublicAddress((state) => state.address) ?? withoutFragment(location.href);
  const link = address + fragment;
  return (
    <Part title={title}>
      <div className="flex items-start gap-4">
        <div className="min-w-0 flex-1 space-y-1">
          <a href={link} className="block text-[9px] break-all text-accent underline">
            {link.length <= MAX_PRINTED_LINK_LENGTH
              ? link
              : "This link is too long to print. It can be followed from a PDF."}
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
