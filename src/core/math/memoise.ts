type Primitive = string | number | boolean | null;

/** Keeps the values of the latest `capacity` new keys, so that a long drag cannot fill memory. */
function keep<Value>(
  known: Map<Primitive, Value>,
  key: Primitive,
  value: Value,
  capacity: number,
): Value {
  if (known.size >= capacity) known.delete(known.keys().next().value!);
  known.set(key, value);
  return value;
}

export function memoise<Key extends Primitive, Value extends object>(
  compute: (key: Key) => Value,
  capacity: number,
): (key: Key) => Value {
  const known = new Map<Primitive, Value>();
  return (key) => known.get(key) ?? keep(known, key, compute(key), capacity);
}

/**
 * As `memoise`, for a function of a record and of any further plain values. All of them make the
 * key: it does not compile unless `fields` names every field of the type that `compute` takes.
 */
export function memoiseOn<
  Field extends string,
  Input extends Record<Field, Primitive>,
  Rest extends Primitive[],
  Value extends object,
>(
  fields: readonly Field[] & (keyof Input extends NoInfer<Field> ? unknown : never),
  compute: (input: Input, ...rest: Rest) => Value,
  capacity: number,
): (input: Input, ...rest: Rest) => Value {
  const known = new Map<Primitive, Value>();
  return (input, ...rest) => {
    let key = "";
    for (const field of fields) key += `${input[field]} `;
    for (const value of rest) key += `${value} `;
    return known.get(key) ?? keep(known, key, compute(input, ...rest), capacity);
  };
}
