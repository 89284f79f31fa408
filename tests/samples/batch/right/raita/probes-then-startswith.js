// Guard clauses with continue for the probes, and startsWith for the rest.
export function raita(text, pattern) {
  const { length: m } = pattern;
  const half = Math.trunc(m / 2);
  const bad = Object.create(null);
  for (let i = m - 1; i-- > 0; ) bad[pattern[i]] ??= m - 1 - i;
  const found = [];
  let tail;
  for (let pos = 0; pos <= text.length - m; pos += bad[tail] ?? m) {
    tail = text.at(pos + m - 1);
    if (tail !== pattern.at(-1)) continue;
    if (text.at(pos) !== pattern.at(0)) continue;
    if (text.at(pos + half) !== pattern.at(half)) continue;
    if (text.startsWith(pattern, pos)) found.push(pos);
  }
  return found;
}
