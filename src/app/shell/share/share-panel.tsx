import { fitsInLink } from "../../../core/document/link-survey.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { useDocument } from "../../state/document-store.ts";
import { Notice } from "../../ui/notice.tsx";
import { opensOnlyHere, withoutFragment } from "./address.ts";
import { CopyBox } from "./copy-box.tsx";
import { EmbedForm } from "./embed-form.tsx";
import { PublicAddressForm } from "./public-address-form.tsx";
import { usePublicAddress } from "./public-address-store.ts";
import { RoomCode } from "./room-code.tsx";
import { SurveyLeftOut } from "./survey-left-out.tsx";

export default function SharePanel() {
  // The address bar lags behind the document, so the fragment is written afresh.
  const fragment = useDocument(writeFragment);
  const leftOut = useDocument(({ survey }) => (survey && !fitsInLink(survey) ? survey : null));
  const publicAddress = usePublicAddress((state) => state.address);
  const ownAddress = withoutFragment(location.href);
  const address = publicAddress ?? ownAddress;

  return (
    <>
      <div>
        <h2 className="font-semibold">Share this view</h2>
        <p className="pt-0.5 text-[13px] text-muted">
          Whoever opens the link {leftOut ? "gets your scenario" : "sees what you see"}.
        </p>
      </div>
      <CopyBox label="Link" text={address + fragment} />
      {leftOut && <SurveyLeftOut survey={leftOut} />}
      {opensOnlyHere(address) && (
        <Notice tone="warning">This link opens only on this machine.</Notice>
      )}
      <RoomCode link={address + fragment} />
      <EmbedForm address={address} />
      {opensOnlyHere(ownAddress) && <PublicAddressForm />}
    </>
  );
}
