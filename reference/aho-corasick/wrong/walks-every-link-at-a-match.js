// status: over-budget
// en: Where a pattern ends, you walk the whole chain of failure links, through states where none ends. Work out beforehand where each state’s matches are.
// fr: Là où un motif se termine, vous remontez toute la chaîne des liens d’échec, y compris les états où aucun ne finit. Calculez à l’avance où sont les occurrences de chaque état.
function addLinks(root) {
  const queue = [root];
  for (const v of queue) for (const [c, w] of v.next) {
    let f = v.fail;
    while (f && !f.next.has(c)) f = f.fail;
    w.fail = f ? f.next.get(c) : root;
    queue.push(w);
  }
  return root;
}

function buildTrie(patterns) {
  const make = () => ({ next: new Map(), fail: null, id: -1 });
  const root = make();
  patterns.forEach((p, id) => {
    let v = root;
    for (const c of p) { if (!v.next.has(c)) v.next.set(c, make()); v = v.next.get(c); }
    v.id = id;
  });
  return root;
}

export function ahoCorasick(text, patterns) {
  const n = text.length;
  const out = [];
  const root = addLinks(buildTrie(patterns)), queue = [root];
  for (const v of queue) { v.hit = v.id >= 0 || !!v.fail?.hit; queue.push(...v.next.values()); }
  for (let i = 0, v = root; i < n; i++) {
    while (v !== root && !v.next.has(text[i])) v = v.fail;
    v = v.next.get(text[i]) ?? root;
    if (v.hit) for (let u = v; u; u = u.fail) if (u.id >= 0) out.push([u.id, i + 1 - patterns[u.id].length]);
  }
  return out;
}
