import { create } from "zustand";
import { storedPreference } from "../../state/saved-storage.ts";
import { parsePublicAddress } from "./address.ts";

const stored = storedPreference("clutterscope.publicAddress", "public address", (text) => {
  const parsed = parsePublicAddress(text);
  return parsed.ok ? parsed.address : null;
});

/** Where the page is published, for links shared from a copy that runs on the user's machine. */
export const usePublicAddress = create(() => ({ address: stored.recall() }));

export function setPublicAddress(address: string | null): void {
  usePublicAddress.setState({ address });
  stored.remember(address);
}
