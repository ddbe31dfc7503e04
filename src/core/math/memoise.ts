/** Keeps the results for the latest `capacity` new keys, so that a long drag cannot fill memory. */
export function memoise<Key, Value extends object>(
  compute: (key: Key) => Value,
  capacity: number,
): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.delete(known.keys().next().value!);
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
