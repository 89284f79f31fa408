type Arbre = { poids: number; car?: string; g?: Arbre; d?: Arbre };

export function huffmanCodes(text: string): Map<string, string> {
  const codes = new Map<string, string>();
  if (text.length === 0) return codes;

  const occ = new Map<string, number>();
  for (const c of text) occ.set(c, (occ.get(c) || 0) + 1);
  if (occ.size === 1) return codes.set(text[0], "0");

  const arbres: Arbre[] = [...occ].map(([car, poids]) => ({ car, poids }));
  while (arbres.length > 1) {
    arbres.sort((a, b) => a.poids - b.poids);
    const g = arbres.shift()!;
    const d = arbres.shift()!;
    arbres.push({ poids: g.poids + d.poids, g, d });
  }
  remplir(arbres[0], "", codes);
  return codes;
}

function remplir(a: Arbre, code: string, codes: Map<string, string>) {
  if (a.g && a.d) {
    remplir(a.g, code + "0", codes);
    remplir(a.d, code + "1", codes);
  } else codes.set(a.car!, code);
}
