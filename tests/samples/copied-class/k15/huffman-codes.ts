class Vertex {
  key = "";
  freq = 0;
  left: Vertex | null = null;
  right: Vertex | null = null;
}

function extractMin(Q: Vertex[]): Vertex {
  let min = 0;
  for (let i = 1; i < Q.length; i++) {
    if (Q[i].freq < Q[min].freq) min = i;
  }
  return Q.splice(min, 1)[0];
}

function treeWalk(x: Vertex, w: string, codes: Map<string, string>) {
  if (x.left === null && x.right === null) codes.set(x.key, w === "" ? "0" : w);
  if (x.left !== null) treeWalk(x.left, w + "0", codes);
  if (x.right !== null) treeWalk(x.right, w + "1", codes);
}

export function huffmanCodes(text: string): Map<string, string> {
  const C = new Set(text);
  const n = C.size;
  const Q: Vertex[] = [];

  for (const c of C) {
    const v = new Vertex();
    v.key = c;
    for (const a of text) {
      if (a === c) v.freq = v.freq + 1;
    }
    Q.push(v);
  }

  for (let i = 1; i <= n - 1; i++) {
    const z = new Vertex();
    z.left = extractMin(Q);
    z.right = extractMin(Q);
    z.freq = z.left.freq + z.right.freq;
    Q.push(z);
  }

  const codes = new Map<string, string>();
  treeWalk(extractMin(Q), "", codes);
  return codes;
}
