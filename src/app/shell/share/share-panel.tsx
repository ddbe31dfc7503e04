import { Download, Maximize2, X } from "lucide-react";
import { useRef, useState } from "react";
import { fitsInLink } from "../../../core/document/link-survey.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { messageOf } from "../../../core/errors.ts";
import { useDocument } from "../../state/document-store.ts";
import { useFloorPicture, withImage } from "../../state/floor-picture.ts";
import { Button } from "../../ui/button.tsx";
import { downloadText, fileStem } from "../../ui/download.ts";
import { Notice } from "../../ui/notice.tsx";
import { fitsInQrCode, QrCode } from "../../ui/qr-code.tsx";
import { opensOnlyHere, withoutFragment } from "./address.ts";
import { CopyBox } from "./copy-box.tsx";
import { EmbedForm } from "./embed-form.tsx";
import { PublicAddressForm } from "./public-address-form.tsx";
import { usePublicAddress } from "./public-address-store.ts";

/** The link's QR code, which can fill the screen for a room to scan. */
function RoomCode({ link }: { link: string }) {
  const dialog = useRef<HTMLDialogElement>(null);
  if (!fitsInQrCode(link)) {
    return (
      <p className="text-[13px] text-muted">
        This link is too long for a QR code. A drawn scene or a survey is what makes a link long.
      </p>
    );
  }
  return (
    <div className="flex items-center gap-3">
      <QrCode text={link} className="size-32 shrink-0 rounded-lg border border-line" />
      <div className="flex flex-col items-start gap-2">
        <p className="text-[13px] text-muted">A phone’s camera opens the same link.</p>
        <Button small icon={Maximize2} onClick={() => dialog.current?.showModal()}>
          Enlarge for the room
        </Button>
      </div>
      <dialog
        ref={dialog}
        aria-label="Enlarged QR code"
        className="size-full max-h-none max-w-none place-items-center bg-white open:grid"
      >
        <QrCode
          text={link}
          className="size-[min(100dvw,100dvh-7rem)] landscape:size-[min(100dvh,100dvw-14rem)]"
        />
        <Button
          icon={X}
          className="absolute top-3 right-3 text-ink"
          onClick={() => dialog.current?.close()}
        >
          Close
        </Button>
      </dialog>
    </div>
  );
}

async function save(): Promise<void> {
  const { writeDocumentFile } = await import("../../../core/document/document-file.ts");
  const document = useDocument.getState();
  const text = writeDocumentFile({ ...document, picture: withImage(document.picture) });
  const fileName = `${fileStem(document.survey?.name ?? "site")}.clutterscope.json`;
  downloadText(fileName, text, "application/json");
}

/** Says that the link lacks a large survey or the floor plan, and offers a file that has them. */
function LeftOut({ survey, picture }: { survey: boolean; picture: boolean }) {
  const [error, setError] = useState<string | null>(null);

  function onClick(): void {
    setError(null);
    save().catch((failure: unknown) => setError(messageOf(failure)));
  }

  return (
    <Notice tone="warning">
      <p>
        <strong className="font-medium">
          {survey && "The survey is too large to travel in the link. "}
          {picture && "The floor plan’s picture does not travel in the link. "}
        </strong>
        Send this file instead. It holds the scenario and the whole site, and opens in the Site
        view.
      </p>
      <Button small icon={Download} className="mt-2 mb-1" onClick={onClick}>
        Save scenario and {survey ? "survey" : "site"}
      </Button>
      {error !== null && <p role="alert">The file could not be saved. {error}</p>}
    </Notice>
  );
}

export default function SharePanel() {
  // The address bar lags behind the document, so the fragment is written afresh.
  const fragment = useDocument(writeFragment);
  const leftOut = useDocument(({ survey }) => survey !== null && !fitsInLink(survey));
  const hasPicture = Boolean(useFloorPicture().image);
  const publicAddress = usePublicAddress((state) => state.address);
  const ownAddress = withoutFragment(location.href);
  const address = publicAddress ?? ownAddress;

  return (
    <>
      <div>
        <h2 className="font-semibold">Share this view</h2>
        <p className="pt-0.5 text-[13px] text-muted">
          Whoever opens the link{" "}
          {leftOut || hasPicture ? "gets your scenario" : "sees what you see"}.
        </p>
      </div>
      <CopyBox label="Link" text={address + fragment} />
      {(leftOut || hasPicture) && <LeftOut survey={leftOut} picture={hasPicture} />}
      {opensOnlyHere(address) && (
        <Notice tone="warning">This link opens only on this machine.</Notice>
      )}
      <RoomCode link={address + fragment} />
      <EmbedForm address={address} />
      {opensOnlyHere(ownAddress) && <PublicAddressForm />}
    </>
  );
}
