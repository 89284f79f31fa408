function computeLPS(pat: string): number[] {
  const lps = new Array(pat.length).fill(0);
  let l = 0, i = 1;
  while (i < pat.length) {
    if (pat.charAt(i) == pat.charAt(l)) { l++; lps[i] = l; i++; }
    else if (l != 0) l = lps[l - 1];
    else { lps[i] = 0; i++; }
  }
  return lps;
}

class CharSequence {
  private readonly value: string;
  constructor(value: string) { this.value = value; }
  get length(): number { return this.value.length; }
  private checkIndex(i: number): void {
    if (!Number.isInteger(i) || i < 0 || i >= this.length) throw new RangeError(`index ${i}, length ${this.length}`);
  }
  get(i: number): string { this.checkIndex(i); return this.value.charAt(i); }
}
class Objects {
  static equals(a: string, b: string): boolean { return a === b; }
}

class Matcher {
  private k = 0; private p: CharSequence; private strong: number[] = [];
  constructor(pattern: string) {
    this.p = new CharSequence(pattern);
    computeLPS(pattern).forEach((b, i) => this.strong.push(b > 0 && i + 1 < pattern.length && pattern[b] === pattern[i + 1] ? this.strong[b - 1] : b));
  }
  get matched() { return this.k; }
  private accepts(c: string) { return Objects.equals(this.p.get(this.matched), c); }
  private fallBack() { this.k = this.strong[this.matched - 1]; }
  feed(c: string, onMatch: () => void) {
    while (this.matched > 0 && !this.accepts(c)) this.fallBack();
    if (this.accepts(c)) this.k++;
    if (this.matched === this.p.length) { onMatch(); this.fallBack(); }
  }
}
export function kmpStrong(text: string, pattern: string): number[] {
  const t = new CharSequence(text), matcher = new Matcher(pattern), out: number[] = [];
  for (let i = 0; i < t.length; i++) matcher.feed(t.get(i), () => out.push(i - pattern.length + 1));
  return out;
}
