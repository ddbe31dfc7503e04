/** Past this, three terms of the asymptotic series are good to 1e-9. */
const TABLE_END = 16;
const STEPS_PER_UNIT = 1024;
const TAYLOR_TERMS = 6;

/** g and f side by side. G = g + if solves G′ = −1 − iπvG, which Taylor steps follow from G(0). */
function tabulate(): Float64Array {
  const steps = TABLE_END * STEPS_PER_UNIT;
  const step = 1 / STEPS_PER_UNIT;
  const values = new Float64Array(2 * (steps + 1));
  let [g, f] = [0.5, 0.5];
  for (let node = 0; node <= steps; node++) {
    values[2 * node] = g;
    values[2 * node + 1] = f;
    const v = node * step;
    let [termG, termF, lastG, lastF] = [g, f, 0, 0];
    for (let order = 1; order <= TAYLOR_TERMS; order++) {
      const scale = (Math.PI * step) / order;
      const nextG = scale * (v * termF + step * lastF) - (order === 1 ? step : 0);
      const nextF = -scale * (v * termG + step * lastG);
      lastG = termG;
      lastF = termF;
      termG = nextG;
      termF = nextF;
      g += termG;
      f += termF;
    }
  }
  return values;
}

let table: Float64Array | undefined;

/**
 * The Fresnel integrals' auxiliary functions, for v ≥ 0, to 3e-7. The integral of exp(iπx²/2)
 * from v to ∞ is (g + if) exp(iπv²/2). Unlike it, they do not oscillate, so a table holds them.
 */
export function fresnelAuxiliary(v: number): { f: number; g: number } {
  if (v >= TABLE_END) {
    const first = 1 / (Math.PI * v);
    const ratio = first / v;
    return { f: first * (1 - 3 * ratio * ratio), g: first * ratio };
  }
  table ??= tabulate();
  const position = v * STEPS_PER_UNIT;
  const node = Math.floor(position);
  const share = position - node;
  const at = 2 * node;
  return {
    f: table[at + 1]! + share * (table[at + 3]! - table[at + 1]!),
    g: table[at]! + share * (table[at + 2]! - table[at]!),
  };
}
