export function borders(s: string): number[] {
  const z = new Array(s.length).fill(0);
  const lengths: number[] = [];
  for (let i = 1, left = 0, right = 0; i < s.length; i++) {
    if (i < right) z[i] = Math.min(right - i, z[i - left]);
    while (i + z[i] < s.length && s[z[i]] === s[i + z[i]]) z[i]++;
    if (i + z[i] > right) [left, right] = [i, i + z[i]];
    if (i + z[i] === s.length) lengths.push(z[i]);
  }
  return [...lengths, 0];
}
