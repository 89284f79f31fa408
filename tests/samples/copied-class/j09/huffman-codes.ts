type Tree = { w: number; sym: number } | { w: number; kids: [Tree, Tree] };

// Two-queue construction: merged weights come out sorted, so no heap is needed.
export function huffmanCodes(text: string): Map<string, string> {
  const hist = new Uint32Array(256);
  for (let i = 0; i < text.length; ++i) ++hist[text.charCodeAt(i)];

  const leaves: Tree[] = Array.from(hist, (w, sym) => ({ w, sym }))
    .filter(({ w }) => w > 0)
    .sort((x, y) => x.w - y.w);
  const inner: Tree[] = [];
  let li = 0;
  let ii = 0;
  const pop = (): Tree =>
    (leaves[li]?.w ?? Infinity) <= (inner[ii]?.w ?? Infinity) ? leaves[li++] : inner[ii++];

  const out = new Map<string, string>();
  if (!leaves.length) return out;

  for (let k = 1; k < leaves.length; ++k) {
    const kids: [Tree, Tree] = [pop(), pop()];
    inner.push({ w: kids[0].w + kids[1].w, kids });
  }

  const stack: [Tree, string][] = [[pop(), inner.length ? "" : "0"]];
  while (stack.length) {
    const [t, bits] = stack.pop()!;
    if ("sym" in t) out.set(String.fromCharCode(t.sym), bits);
    else stack.push([t.kids[0], `${bits}0`], [t.kids[1], `${bits}1`]);
  }
  return out;
}
