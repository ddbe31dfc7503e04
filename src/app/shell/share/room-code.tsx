import { Maximize2, X } from "lucide-react";
import { useRef } from "react";
import { Button } from "../../ui/button.tsx";
import { fitsInQrCode, QrCode } from "../../ui/qr-code.tsx";

/** The link's QR code, which can fill the screen for a room to scan. */
export function RoomCode({ link }: { link: string }) {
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
