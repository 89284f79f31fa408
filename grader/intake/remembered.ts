interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Works out each key's value once. A function that outlives its keys takes a `WeakMap` as its store. */
export function remembered<Key, Value>(
  work: (key: Key) => Value,
  store: Store<NoInfer<Key>, NoInfer<Value>> = new Map(),
): (key: Key) => Value {
  return (key) => {
    if (!store.has(key)) store.set(key, work(key));
    return store.get(key) as Value;
  };
}
