import { clsx } from "clsx";

interface ConclusionProps {
  words: string | undefined;
  /** What to say until there is something to conclude. */
  invitation: string;
  stale: boolean;
}

export function Conclusion({ words, invitation, stale }: ConclusionProps) {
  return (
    <p
      data-conclusion
      data-stale={stale}
      className={clsx(
        "min-h-21 rounded-lg bg-sunken px-3 py-2 leading-relaxed",
        !words && "text-muted",
      )}
    >
      {words ?? invitation}
    </p>
  );
}
