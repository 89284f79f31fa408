// Indexes the text in a suffix automaton, then looks each pattern up in it.
type Vertex = { len: number; link: number; to: Map<string, number>; end: number };

export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const v: Vertex[] = [{ len: 0, link: -1, to: new Map(), end: -1 }];
  for (let i = 0, last = 0; i < text.length; i++) {
    const c = text[i], cur = v.push({ len: i + 1, link: 0, to: new Map(), end: i }) - 1;
    let p = last;
    for (; p >= 0 && !v[p].to.has(c); p = v[p].link) v[p].to.set(c, cur);
    if (p >= 0) {
      const q = v[p].to.get(c)!;
      if (v[q].len === v[p].len + 1) v[cur].link = q;
      else {
        const clone = v.push({ len: v[p].len + 1, link: v[q].link, to: new Map(v[q].to), end: -1 }) - 1;
        for (; p >= 0 && v[p].to.get(c) === q; p = v[p].link) v[p].to.set(c, clone);
        v[q].link = v[cur].link = clone;
      }
    }
    last = cur;
  }
  const children: number[][] = v.map(() => []);
  for (let s = 1; s < v.length; s++) children[v[s].link].push(s);
  const out: [number, number][] = [];
  patterns.forEach((p, k) => {
    let s: number | undefined = 0;
    for (let j = 0; j < p.length && s !== undefined; j++) s = v[s].to.get(p[j]);
    const stack = s === undefined ? [] : [s];
    while (stack.length) {
      const x = stack.pop()!;
      if (v[x].end >= 0) out.push([k, v[x].end + 1 - p.length]);
      stack.push(...children[x]);
    }
  });
  return out;
}
