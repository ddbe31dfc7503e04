import { Share2 } from "lucide-react";
import { fitsInLink } from "../../../core/document/link-survey.ts";
import { writeFragment } from "../../../core/document/link.ts";
import { useDocument } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Popover } from "../../ui/popover.tsx";
import { opensOnlyHere, withoutFragment } from "./address.ts";
import { CopyLink } from "./copy-link.tsx";
import { PublicAddressForm } from "./public-address-form.tsx";
import { usePublicAddress } from "./public-address-store.ts";
import { SurveyLeftOut } from "./survey-left-out.tsx";

function SharePanel() {
  // The address bar lags behind the document, so the fragment is written afresh.
  const fragment = useDocument(writeFragment);
  const leftOut = useDocument(({ survey }) => (survey && !fitsInLink(survey) ? survey : null));
  const publicAddress = usePublicAddress((state) => state.address);
  const ownAddress = withoutFragment(location.href);

  return (
    <>
      <div>
        <h2 className="font-semibold">Share this view</h2>
        <p className="pt-0.5 text-[13px] text-muted">
          Whoever opens the link {leftOut ? "gets your scenario" : "sees what you see"}.
        </p>
      </div>
      <CopyLink link={(publicAddress ?? ownAddress) + fragment} />
      {leftOut && <SurveyLeftOut survey={leftOut} />}
      {opensOnlyHere(publicAddress ?? ownAddress) && (
        <Notice tone="warning">This link opens only on this machine.</Notice>
      )}
      {opensOnlyHere(ownAddress) && <PublicAddressForm />}
    </>
  );
}

export function ShareButton() {
  const trigger = (
    <Button look="primary" icon={Share2}>
      <span className="max-sm:sr-only">Share</span>
    </Button>
  );
  return (
    <Popover label="Share" trigger={trigger}>
      <SharePanel />
    </Popover>
  );
}
