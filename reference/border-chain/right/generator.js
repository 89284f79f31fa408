function* chain(table, length) {
  do {
    length = table[length - 1];
    yield length;
  } while (length > 0);
}

exports.borders = (s) => {
  const table = [0];
  const step = (k, c) => (s[k] === c ? k + 1 : k === 0 ? 0 : step(table[k - 1], c));
  s.split("").slice(1).forEach((c, i) => table.push(step(table[i], c)));
  return [...chain(table, s.length)];
};
