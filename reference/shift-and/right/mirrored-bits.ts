export default function shift_and(text: string, pattern: string): number[] {
  const top = 1 << (pattern.length - 1);
  const masks = new Uint32Array(256);
  for (let code = 0; code < 256; code++) {
    for (let j = 0; j < pattern.length; j++) if (pattern.charCodeAt(j) === code) masks[code] |= top >>> j;
  }
  const from = (i: number, state: number): number[] => {
    if (i === text.length) return [];
    const next = ((state >>> 1) | top) & masks[text.charCodeAt(i)];
    return next & 1 ? [i - pattern.length + 1, ...from(i + 1, next)] : from(i + 1, next);
  };
  return from(0, 0);
}
