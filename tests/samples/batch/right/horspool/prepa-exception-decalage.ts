// OCaml habits: the mismatch raises an exception that carries the shift of the mismatched character.
class Decalage {
  de: number;
  constructor(de: number) {
    this.de = de;
  }
}
export function horspool(t: string, x: string): number[] {
  const m = x.length;
  const d: number[] = Array(256).fill(m);
  for (let k = 0; k <= m - 2; k++) d[x.charCodeAt(k)] = m - 1 - k;
  const i = { contents: 0 };
  let acc: number[] = [];
  while (i.contents + m <= t.length) {
    try {
      for (let j = m - 1; j >= 0; j--) {
        const c = t.charAt(i.contents + j);
        if (c !== x.charAt(j)) throw new Decalage(Math.max(1, d[c.charCodeAt(0)] - (m - 1 - j)));
      }
      acc = [i.contents, ...acc];
      i.contents += 1;
    } catch (e) {
      if (!(e instanceof Decalage)) throw e;
      i.contents += e.de;
    }
  }
  return acc.reverse();
}
