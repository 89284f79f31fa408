// Shift-And on bigints, as a generator, with masks filled on demand.
export function kmp(text, pattern) {
  const known = {};
  const mask = (c) => (known[c] ??= BigInt("0b" + [...pattern].reverse().map((p) => (p === c ? 1 : 0)).join("")));
  function* ends() {
    let state = 0n;
    for (let i = 0; i < text.length; i++) {
      state = (state * 2n + 1n) & mask(text[i]);
      if (state >> BigInt(pattern.length - 1)) yield i;
    }
  }
  return Array.from(ends(), (i) => i - pattern.length + 1);
}
