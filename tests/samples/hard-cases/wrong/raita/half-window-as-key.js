// The three probes are compared, and the rest is settled by looking the whole window up in a set.
function raita(text, pattern) {
  const m = pattern.length, wanted = new Set([pattern]), shifts = new Map(), found = [];
  for (let j = 0; j < m - 1; j++) shifts.set(pattern[j], m - 1 - j);
  for (let at = 0; at + m <= text.length; at += shifts.get(text[at + m - 1]) ?? m) {
    if ([m - 1, 0, m >> 1].every((j) => text[at + j] === pattern[j]) && wanted.has(text.slice(at, at + m))) found.push(at);
  }
  return found;
}
