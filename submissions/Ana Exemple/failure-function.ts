export function failureFunction(pattern: string): number[] {
  const f = new Array(pattern.length).fill(0);
  for (let i = 1; i < pattern.length; i++) {
    let k = f[i - 1];
    while (k > 0 && pattern[i] !== pattern[k]) k = f[k - 1];
    f[i] = pattern[i] === pattern[k] ? k + 1 : 0;
  }
  return f;
}
