// OCaml habits: "for i = n - m downto 0", raise Exit at a mismatch, results consed on a list.
type Liste = null | { tete: number; queue: Liste };
class Exit extends Error {}

export function naiveSearch(t: string, p: string): number[] {
  const res: { contents: Liste } = { contents: null };
  for (let i = t.length - p.length; i >= 0; i--) {
    try {
      for (let j = 0; j <= p.length - 1; j++) if (t[i + j] !== p[j]) throw new Exit();
      res.contents = { tete: i, queue: res.contents };
    } catch (e) {
      if (!(e instanceof Exit)) throw e;
    }
  }
  const tableau: number[] = [];
  for (let l = res.contents; l !== null; l = l.queue) tableau.push(l.tete);
  return tableau;
}
