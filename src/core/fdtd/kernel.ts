import { ClutterscopeError, messageOf } from "../errors.ts";

const PAGE_BYTES = 65_536;

/** WebAssembly memory never shrinks, so only a few small ones are kept for the next run. */
const MAX_SPARES = 2;
const MAX_SPARE_BYTES = 32 * 2 ** 20;

/** An instance of assembly/kernel.ts, with a memory of its own. */
export interface Kernel {
  memory: WebAssembly.Memory;
  configure(
    cells: number,
    widthBytes: number,
    strideBytes: number,
    absorberCells: number,
    courantSquared: number,
    spanStartsAt: number,
    profileAt: number,
    memoryXAt: number,
    memoryYAt: number,
  ): void;
  configureTaps(tapStartsAt: number, tapsAt: number, tappedAt: number, sweepSteps: number): void;
  sweep(nowAt: number, beforeAt: number, steps: number, driveAt: number, reach: number): void;
}

let compiled: WebAssembly.Module | undefined;
const spares: Kernel[] = [];

async function compile(): Promise<WebAssembly.Module> {
  const { KERNEL_BASE64 } = await import("./generated/kernel-binary.ts");
  const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
  try {
    return (compiled ??= new WebAssembly.Module(bytes));
  } catch (error) {
    const message = `The wave solver needs WebAssembly with SIMD, which is missing or turned off here (${messageOf(error)}).`;
    throw new ClutterscopeError("unsupported", message);
  }
}

async function instantiate(): Promise<Kernel> {
  const module = compiled ?? (await compile());
  const memory = new WebAssembly.Memory({ initial: 1 });
  const { exports } = await WebAssembly.instantiate(module, { env: { memory } });
  return { ...(exports as unknown as Kernel), memory };
}

/** A kernel with at least `bytes` of memory, which may hold an earlier run's data. */
export async function acquireKernel(bytes: number): Promise<Kernel> {
  const kernel = spares.pop() ?? (await instantiate());
  const missing = bytes - kernel.memory.buffer.byteLength;
  try {
    if (missing > 0) kernel.memory.grow(Math.ceil(missing / PAGE_BYTES));
  } catch {
    const message = `This scene needs ${Math.ceil(bytes / 1e6)} MB of memory, which is not free. Lower sizeM or cellsPerWavelength.`;
    throw new ClutterscopeError("too-large", message);
  }
  return kernel;
}

export function releaseKernel(kernel: Kernel): void {
  const isSmall = kernel.memory.buffer.byteLength <= MAX_SPARE_BYTES;
  if (isSmall && spares.length < MAX_SPARES) spares.push(kernel);
}
