import { clsx } from "clsx";

interface ProgressProps {
  fraction: number;
  label: string;
  className?: string;
}

export function Progress({ fraction, label, className }: ProgressProps) {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={Math.round(100 * fraction)}
      className={clsx("h-1 overflow-hidden rounded-full bg-line", className)}
    >
      <div className="h-full origin-left bg-accent" style={{ scale: `${fraction} 1` }} />
    </div>
  );
}
