/** What a terminal would obey, or a reader not see: controls, direction marks, half characters. */
const UNSEEN = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

function escaped(character: string): string {
  const units = character.split("").map((unit) => unit.charCodeAt(0).toString(16));
  return units.map((unit) => `\\u${unit.padStart(4, "0")}`).join("");
}

/** One line of text, with each unseen character written as JSON would escape it. */
export function visible(line: string): string {
  return line.replace(UNSEEN, escaped);
}
