import { create } from "zustand";
import { parsePublicAddress } from "./address.ts";

const STORAGE_KEY = "clutterscope.publicAddress";

function recall(): string | null {
  try {
    const parsed = parsePublicAddress(localStorage.getItem(STORAGE_KEY) ?? "");
    return parsed.ok ? parsed.address : null;
  } catch {
    return null;
  }
}

/** Where the page is published, for links shared from a copy that runs on the user's machine. */
export const usePublicAddress = create(() => ({ address: recall() }));

export function setPublicAddress(address: string | null): void {
  usePublicAddress.setState({ address });
  try {
    if (address === null) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, address);
  } catch {
    // Where storage is blocked, the address lasts until the page closes.
  }
}
