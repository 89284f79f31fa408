// KMP in disguise: the failure function of pattern, separator and text joined into one string.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const all = [pattern, text].join("\uffff"), m = pattern.length;
  const back = [0];
  const grow = (k: number, c: string): number => (all[k] === c ? k + 1 : k ? grow(back[k - 1], c) : 0);
  for (let i = 1; i < all.length; i++) back.push(grow(back[i - 1], all[i]));
  return back.flatMap((k, i) => (k === m ? [i - 2 * m] : []));
}
