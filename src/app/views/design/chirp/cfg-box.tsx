import { Upload } from "lucide-react";
import { useCallback, useEffect, useId, useRef } from "react";
import { looksLikeCfg, MAX_CFG_BYTES } from "../../../../core/chirp/cfg-lines.ts";
import { messageOf } from "../../../../core/errors.ts";
import { importCfg, useChirpEntry } from "../../../state/chirp.ts";
import { Button } from "../../../ui/button.tsx";
import { FileButton } from "../../../ui/file-input.tsx";
import { Notice } from "../../../ui/notice.tsx";

interface Pasted {
  text: string;
  problem: string;
}

const NOTHING: Pasted = { text: "", problem: "" };

/**
 * Returns a reader of pasted text, and gives it a .cfg that is pasted anywhere outside a box.
 * Text that cannot be read stays to be mended. Text that is read goes, so it cannot go stale.
 */
export function usePastedCfg(show: (pasted: Pasted) => void): (text: string) => void {
  const read = useCallback(
    (text: string) => {
      try {
        if (text.trim() !== "") importCfg(text, "The text");
        show(NOTHING);
      } catch (error) {
        show({ text: text.length > MAX_CFG_BYTES ? "" : text, problem: messageOf(error) });
        useChirpEntry.setState({ isOpen: true });
      }
    },
    [show],
  );

  useEffect(() => {
    function onPaste({ target, clipboardData }: ClipboardEvent): void {
      if (target instanceof Element && target.closest("input, textarea")) return;
      const text = clipboardData?.getData("text") ?? "";
      if (looksLikeCfg(text)) read(text);
    }
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, [read]);

  return read;
}

interface CfgBoxProps extends Pasted {
  onEdit: (text: string) => void;
  onText: (text: string) => void;
  onFile: (file: File) => void;
}

export function CfgBox({ text, problem, onEdit, onText, onFile }: CfgBoxProps) {
  const problemId = useId();
  // A paste is read at once, but typing waits for the button: 6 may be the start of 64.
  const isTyping = useRef(false);
  return (
    <>
      <div className="flex items-start gap-2 text-[13px]">
        <textarea
          name="cfg"
          aria-label="Paste a TI .cfg file"
          aria-invalid={problem !== ""}
          aria-describedby={problem ? problemId : undefined}
          placeholder="Paste a TI .cfg file"
          rows={text.includes("\n") ? 6 : 1}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onKeyDown={() => (isTyping.current = true)}
          onPaste={() => (isTyping.current = false)}
          onBlur={() => (isTyping.current = false)}
          onChange={({ target }) => (isTyping.current ? onEdit : onText)(target.value)}
          className="min-h-9 min-w-0 flex-1 resize-none rounded-lg border border-line bg-surface px-2.5 py-2 font-mono text-xs -outline-offset-1 placeholder:font-sans placeholder:text-muted hover:border-line-strong aria-invalid:border-error"
        />
        <div className="flex flex-col gap-2">
          <FileButton icon={Upload} accept=".cfg,.txt,.log" onFile={onFile}>
            Choose file
          </FileButton>
          {text !== "" && (
            <Button look="primary" onClick={() => onText(text)}>
              Read text
            </Button>
          )}
        </div>
      </div>
      {problem && (
        <Notice tone="error">
          <span id={problemId}>{problem} Nothing has changed.</span>
        </Notice>
      )}
    </>
  );
}
