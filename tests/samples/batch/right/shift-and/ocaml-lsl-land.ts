// OCaml: curried lsl, lor and land, Array.init for the masks, and a fold over the string with a list.
type Liste = null | [number, Liste];
const lsl = (a: number) => (b: number) => a << b;
const lor = (a: number) => (b: number) => a | b;
const land = (a: number) => (b: number) => a & b;

export function shiftAnd(t: string, p: string): number[] {
  const m = p.length;
  const masque = (c: number, i: number): number =>
    i === m ? 0 : lor(p.charCodeAt(i) === c ? 1 : 0)(lsl(masque(c, i + 1))(1));
  const b = Array.from({ length: 256 }, (_, c) => masque(c, 0));
  const fin = lsl(1)(m - 1);
  let [, l] = t.split("").reduce<[number, Liste]>(([d, acc], c, i) => {
    const d2 = land(lor(lsl(d)(1))(1))(b[c.charCodeAt(0)]);
    return [d2, land(d2)(fin) === 0 ? acc : [i - m + 1, acc]];
  }, [0, null]);
  const res: number[] = [];
  for (; l; l = l[1]) res.push(l[0]);
  return res.reverse();
}
