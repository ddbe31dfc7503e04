const REDRAW_MS = 100;
const ERASE_LINE = "\r\u001b[K";

export type ShowProgress = (text: string) => void;

export function percent(fraction: number): string {
  return `${Math.floor(100 * fraction)}%`;
}

/** Lends some work one line of standard error, if that is a terminal, and erases it afterwards. */
export async function withProgress<Result>(
  work: (show: ShowProgress) => Promise<Result>,
  stream: NodeJS.WriteStream = process.stderr,
): Promise<Result> {
  if (!stream.isTTY) return work(() => undefined);

  let latest = "";
  // A line that wrapped could not be erased. A terminal of unknown width reports 0.
  const width = (stream.columns || 80) - 1;
  const draw = () => latest && stream.write(ERASE_LINE + latest.slice(0, width));
  const timer = setInterval(draw, REDRAW_MS);
  try {
    return await work((text) => (latest = text));
  } finally {
    clearInterval(timer);
    if (latest) stream.write(ERASE_LINE);
  }
}
