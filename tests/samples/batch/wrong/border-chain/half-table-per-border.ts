// Follows the chain of borders, but rebuilds the whole failure function for each border: quadratic.
function longest(s: string): number {
  const fail = [0];
  for (let i = 1, k = 0; i < s.length; i++) {
    while (k > 0 && s[i] !== s[k]) k = fail[k - 1];
    if (s[i] === s[k]) k++;
    fail.push(k);
  }
  return fail[s.length - 1];
}
export function borders(s: string): number[] {
  const k = longest(s);
  return k === 0 ? [0] : [k, ...borders(s.slice(0, k))];
}
