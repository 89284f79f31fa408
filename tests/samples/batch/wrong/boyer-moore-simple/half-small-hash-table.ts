// The bad-character rule with a 64-slot table: characters that collide give shifts that are too short.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const last: number[] = new Array(64).fill(-1);
  for (let i = 0; i < m; i++) last[pattern.charCodeAt(i) % 64] = i;
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(1, j - last[text.charCodeAt(s + j) % 64]);
  }
  return out;
}
