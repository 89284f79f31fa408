// Careful beginner: a for loop over all positions that ignores those already jumped over, with checks and a log.
export function skipTableSearch(text, pattern, table) {
  if (!(table instanceof Map)) throw new TypeError("table must be a Map");
  const letters = Array.from(text);
  const result = [];
  const log = [];
  let nextAllowed = 0;
  for (let i = 0; i < letters.length - pattern.length + 1; i++) {
    if (i < nextAllowed) continue;
    const piece = letters.slice(i, i + pattern.length);
    const j = piece.findIndex((letter, k) => letter !== pattern[k]);
    if (j === -1) {
      result.push(i);
      continue;
    }
    let shift = j + 1;
    if (table.has(piece[j]) && table.get(piece[j]) !== undefined) shift = table.get(piece[j])[j];
    if (shift < 1) throw new Error("the shift should be at least 1");
    log.push({ window: i, letter: piece[j], shift: shift });
    nextAllowed = i + shift;
  }
  console.log("jumps: " + log.length);
  return result;
}
