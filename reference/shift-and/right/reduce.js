const shiftAnd = (text, pattern) => {
  const masks = [...pattern].reduce((table, c, i) => ({ ...table, [c]: table[c] | (2 ** i) }), {});
  return [...text].reduce(
    ({ state, found }, c, i) => {
      const next = (state * 2 + 1) & masks[c];
      return { state: next, found: next >> (pattern.length - 1) ? [...found, i + 1 - pattern.length] : found };
    },
    { state: 0, found: [] },
  ).found;
};
