// The match automaton, its states named by built strings and its transitions filled on demand.
export function naiveSearch(text, pattern) {
  const delta = new Map([...Array(pattern.length + 1).keys()].map((k) => [pattern.slice(0, k), new Map()]));
  const found = [];
  let window = "";
  for (let i = 0; i < text.length; i++) {
    const row = delta.get(window), c = text[i];
    if (!row.has(c)) {
      let next = window + c;
      while (!delta.has(next)) next = next.slice(1);
      row.set(c, next);
    }
    window = row.get(c);
    if (window.length === pattern.length) found.push(i + 1 - window.length);
  }
  return found;
}
