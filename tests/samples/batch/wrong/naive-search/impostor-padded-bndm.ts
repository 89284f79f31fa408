// BNDM (backward bit-parallel search that skips) with bigints, on a text padded for 1-based positions.
export function naiveSearch(text: string, pattern: string): number[] {
  const m = pattern.length, t = " " + text;
  const bits: bigint[] = Array(256).fill(0n);
  for (let j = 0; j < m; j++) bits[pattern.charCodeAt(j)] |= 1n << BigInt(m - 1 - j);
  const top = 1n << BigInt(m - 1);
  const found: number[] = [];
  for (let at = 0; at + m < t.length; ) {
    let alive = top * 2n - 1n, move = m;
    for (let j = m; j >= 1 && alive; j--) {
      alive &= bits[t.charCodeAt(at + j)];
      if (alive & top) {
        if (j > 1) move = j - 1;
        else found.push(at);
      }
      alive <<= 1n;
    }
    at += move;
  }
  return found;
}
