// The full match automaton in one flat array, indexed with shifts and ORs.
export function shiftAnd(text, pattern) {
  const m = pattern.length, masks = new Uint8Array((m + 1) << 8);
  for (let q = 0, shadow = 0; q <= m; q++) {
    masks.copyWithin(q << 8, shadow << 8, (shadow + 1) << 8);
    if (q === m) break;
    const c = pattern.charCodeAt(q);
    shadow = masks[(shadow << 8) | c];
    masks[(q << 8) | c] = q + 1;
  }
  const found = [];
  for (let i = 0, state = 0; i < text.length; i++) {
    state = masks[(state << 8) | (text.charCodeAt(i) & 255)];
    if (state === m) found.push(i - m + 1);
  }
  return found;
}
