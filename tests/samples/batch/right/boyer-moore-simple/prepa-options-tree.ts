// OCaml style: options, a persistent binary search tree as the table, and a tail-recursive aux.
type Option<A> = { tag: "None" } | { tag: "Some"; v: A };
type Arbre = null | { g: Arbre; cle: string; ind: number; d: Arbre };
const None = { tag: "None" } as const;
const Some = <A>(v: A): Option<A> => ({ tag: "Some", v });

function ajoute(cle: string, ind: number, a: Arbre): Arbre {
  if (a === null) return { g: null, cle, ind, d: null };
  if (cle < a.cle) return { ...a, g: ajoute(cle, ind, a.g) };
  if (cle > a.cle) return { ...a, d: ajoute(cle, ind, a.d) };
  return { ...a, ind };
}
// The tree is flattened into a hash table before the search.
function verse(a: Arbre, h: Map<string, number>): Map<string, number> {
  return a === null ? h : verse(a.d, verse(a.g, h).set(a.cle, a.ind));
}
export function boyerMooreSimple(t: string, x: string): number[] {
  const construit = (k: number, a: Arbre): Arbre => (k === x.length ? a : construit(k + 1, ajoute(x[k], k, a)));
  const h = verse(construit(0, null), new Map());
  const find_opt = (c: string): Option<number> => (h.has(c) ? Some(h.get(c)!) : None);
  const echec = (i: number, j: number): Option<[number, string]> =>
    j < 0 ? None : t[i + j] === x[j] ? echec(i, j - 1) : Some<[number, string]>([j, t[i + j]]);
  function aux(i: number, acc: number[]): number[] {
    if (i > t.length - x.length) return acc;
    const r = echec(i, x.length - 1);
    switch (r.tag) {
      case "None":
        return aux(i + 1, acc.concat(i));
      case "Some": {
        const [j, c] = r.v;
        const k = find_opt(c);
        return aux(i + (k.tag === "None" ? j + 1 : k.v < j ? j - k.v : 1), acc);
      }
    }
  }
  return aux(0, []);
}
