import { useEffect } from "react";
import { openFile, openText } from "./import-store.ts";

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest("input, textarea"))) return;
  const text = clipboardData.getData("text/plain");
  const [file] = clipboardData.files;
  // Copied cells come with a picture of themselves, and a copied file with its name as text.
  if (file && !file.type.startsWith("image/")) openFile(file);
  else if (text.trim() !== "") openText(text);
}

/** Opens rows or a file that are pasted anywhere but in a box. */
export function usePaste(): void {
  useEffect(() => {
    addEventListener("paste", onPaste);
    return () => removeEventListener("paste", onPaste);
  }, []);
}
