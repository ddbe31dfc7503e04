import { readScalar } from "../core/document/link-values.ts";
import { quote } from "../core/scenario/check-value.ts";
import { usageError } from "./arguments.ts";
import type { Call } from "./command.ts";

export const WINDOW_FLAG = {
  value: "X0,Y0,X1,Y1",
  help: "The rectangle that was surveyed, in metres. The default is the points' bounding box.",
};

/** The numbers of a flag whose value is a list, with as many as its help shows. */
export function coordinatesFlag(
  call: Call,
  name: string,
  { value: form }: { value: string },
): readonly number[] | undefined {
  const text = call.flags.get(name)?.[0];
  if (text === undefined) return undefined;
  const count = form.split(",").length;
  const numbers = text.split(",").map((part) => readScalar(part.trim()));
  if (numbers.length === count && numbers.every((value) => typeof value === "number"))
    return numbers;
  throw usageError(`--${name} is ${quote(text)}, but must be ${count} numbers, as ${form}.`);
}
