/** Works a figure out once for each object, which must never change. */
export function remembered<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key)!;
  };
}

/** Keeps the last answer for each object, until one of the things that it depends on changes. */
export function lastAnswer<Value>() {
  const known = new WeakMap<object, { given: unknown[]; value: Value }>();
  return (key: object, given: unknown[], work: () => Value): Value => {
    const last = known.get(key);
    if (last?.given.every((each, at) => each === given[at])) return last.value;
    const value = work();
    known.set(key, { given, value });
    return value;
  };
}
