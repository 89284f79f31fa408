// Aho-Corasick with only a "something ends here" flag: when it is set, every failure link down to the root is walked.
type Node = { kids: Map<string, Node>; link: Node | null; word: number; flagged: boolean };
export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const make = (): Node => ({ kids: new Map(), link: null, word: -1, flagged: false });
  const root = make();
  patterns.forEach((p, k) => {
    let node = root;
    for (const c of p) {
      if (!node.kids.has(c)) node.kids.set(c, make());
      node = node.kids.get(c)!;
    }
    node.word = k;
  });
  const step = (node: Node | null, c: string): Node => {
    while (node && !node.kids.has(c)) node = node.link;
    return node ? node.kids.get(c)! : root;
  };
  const queue = [root];
  for (const node of queue) {
    for (const [c, kid] of node.kids) {
      kid.link = step(node.link, c);
      kid.flagged = kid.word >= 0 || kid.link.flagged;
      queue.push(kid);
    }
  }
  const found: [number, number][] = [];
  let state = root;
  for (let i = 0; i < text.length; i++) {
    state = step(state, text[i]);
    if (!state.flagged) continue;
    for (let node: Node | null = state; node; node = node.link) {
      if (node.word >= 0) found.push([node.word, i + 1 - patterns[node.word].length]);
    }
  }
  return found;
}
