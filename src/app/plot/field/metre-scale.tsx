/** The longest of 1, 2 and 5 times a power of ten that spans at most a quarter of the picture. */
function roundLengthM(sizeM: number): number {
  const longest = sizeM / 4;
  const decade = 10 ** Math.floor(Math.log10(longest));
  return decade * ([5, 2].find((multiple) => multiple * decade <= longest) ?? 1);
}

/** A scale bar in the corner of a positioned parent that shows `sizeM` metres across. */
export function MetreScale({ sizeM }: { sizeM: number }) {
  const lengthM = roundLengthM(sizeM);
  return (
    <div
      role="img"
      aria-label={`Scale bar of ${lengthM} m. The picture is ${sizeM} m across.`}
      className="pointer-events-none absolute bottom-2 left-3 box-content rounded-md bg-black/70 px-1.5 pb-1.5 text-center text-xs text-white"
      style={{ width: `${(100 * lengthM) / sizeM}%` }}
    >
      <span className="relative top-1 whitespace-nowrap">{lengthM} m</span>
      <div className="h-1.5 border-x border-b-2 border-white" />
    </div>
  );
}
