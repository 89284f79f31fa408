type Sommet = { p: number; c: number; fils: [Sommet, Sommet] | null };

export function huffmanCodes(text: string): Map<string, string> {
  // effectifs
  const eff = Array<number>(256).fill(0);
  for (let i = 0; i < text.length; i++) eff[text.charCodeAt(i)]++;
  const F: Sommet[] = [];
  for (let c = 0; c < 256; c++) {
    if (eff[c] > 0) F.push({ p: eff[c], c, fils: null });
  }
  // k - 1 fusions
  const k = F.length;
  for (let i = 1; i < k; i++) {
    F.sort((u, v) => v.p - u.p);
    const x = F.pop()!, y = F.pop()!;
    F.push({ p: x.p + y.p, c: -1, fils: [x, y] });
  }
  // parcours
  const res = new Map<string, string>();
  const pile: [Sommet, string][] = k > 0 ? [[F[0], k === 1 ? "0" : ""]] : [];
  while (pile.length > 0) {
    const [s, w] = pile.pop()!;
    if (s.fils === null) res.set(String.fromCharCode(s.c), w);
    else pile.push([s.fils[0], w + "0"], [s.fils[1], w + "1"]);
  }
  return res;
}
