/** As `memoise`, for an argument of which only the part that `keyOf` names matters. */
export function memoiseBy<Argument, Value extends object>(
  keyOf: (argument: Argument) => unknown,
  compute: (argument: Argument) => Value,
  capacity: number,
): (argument: Argument) => Value {
  const known = new Map<unknown, Value>();
  return (argument) => {
    const key = keyOf(argument);
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.delete(known.keys().next().value);
      value = compute(argument);
      known.set(key, value);
    }
    return value;
  };
}

/** Keeps the results for the latest `capacity` new keys, so that a long drag cannot fill memory. */
export function memoise<Key, Value extends object>(
  compute: (key: Key) => Value,
  capacity: number,
): (key: Key) => Value {
  return memoiseBy((key) => key, compute, capacity);
}
