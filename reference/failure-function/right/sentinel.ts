export default function failureFunction(pattern: string): number[] {
  const next = [-1];
  for (let i = 0, k = -1; i < pattern.length; i++) {
    while (k >= 0 && pattern.charAt(k) !== pattern.charAt(i)) k = next[k];
    next.push(++k);
  }
  return next.slice(1);
}
