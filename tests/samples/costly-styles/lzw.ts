class CharSequence {
  private readonly value: string;
  constructor(value: string) { this.value = value; }
  get length(): number { return this.value.length; }
  private checkIndex(i: number): void {
    if (!Number.isInteger(i) || i < 0 || i >= this.length) throw new RangeError(`index ${i}, length ${this.length}`);
  }
  get(i: number): string { this.checkIndex(i); return this.value.charAt(i); }
}

class TrieNode {
  readonly code: number; private next: (TrieNode | null)[] = new Array(256).fill(null);
  constructor(code: number) { this.code = code; }
  child(c: string) { return this.next[c.charCodeAt(0)]; }
  add(c: string, code: number) { this.next[c.charCodeAt(0)] = new TrieNode(code); }
}
export function lzwEncode(text: string): number[] {
  const t = new CharSequence(text), root = new TrieNode(-1), out: number[] = [];
  let size = 0;
  for (; size < 256; size++) root.add(String.fromCharCode(size), size);
  for (let i = 0; i < t.length;) {
    let n = root;
    while (i < t.length && n.child(t.get(i)) !== null) n = n.child(t.get(i++))!;
    out.push(n.code);
    if (i < t.length) n.add(t.get(i), size++);
  }
  return out;
}
export function lzwDecode(codes: number[]): string {
  const st = Array.from({ length: 256 }, (_, i) => String.fromCharCode(i)), out: string[] = [];
  codes.forEach((k, i) => {
    if (i > 0) { const prev = out[i - 1]; st.push(prev + (k === st.length ? prev : st[k]).charAt(0)); }
    out.push(st[k]);
  });
  return out.join("");
}
