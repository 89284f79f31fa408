// Shift-And for the first 16 characters of the pattern only; the rest is compared with the text directly.
export function shiftAnd(text, pattern) {
  const w = Math.min(pattern.length, 16), tail = pattern.slice(w);
  const masks = new Uint16Array(256);
  for (let j = 0; j < w; j++) masks[pattern.charCodeAt(j)] |= 1 << j;
  const found = [];
  for (let i = 0, state = 0; i < text.length; i++) {
    state = ((state << 1) | 1) & masks[text.charCodeAt(i)];
    if (state & (1 << (w - 1)) && (tail === "" || text.startsWith(tail, i + 1))) found.push(i - w + 1);
  }
  return found;
}
