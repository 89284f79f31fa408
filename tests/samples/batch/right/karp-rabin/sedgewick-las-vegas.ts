// Sedgewick's class, Las Vegas version: remove the leading digit, add the trailing one, then check.
class RabinKarp {
  private R = 256;
  private RM = 1;
  private patHash: number;
  constructor(private pat: string, private Q: number) {
    for (let i = 1; i <= pat.length - 1; i++) this.RM = (this.R * this.RM) % Q;
    this.patHash = this.hash(pat, pat.length);
  }
  private hash(key: string, M: number): number {
    let h = 0;
    for (let j = 0; j < M; j++) h = (this.R * h + key.charCodeAt(j)) % this.Q;
    return h;
  }
  private check(txt: string, i: number): boolean {
    for (let j = 0; j < this.pat.length; j++) if (this.pat.charCodeAt(j) != txt.charCodeAt(i + j)) return false;
    return true;
  }
  search(txt: string): number[] {
    const M = this.pat.length, Q = this.Q, all: number[] = [];
    if (txt.length < M) return all;
    let txtHash = this.hash(txt, M);
    if (this.patHash == txtHash && this.check(txt, 0)) all.push(0);
    for (let i = M; i < txt.length; i++) {
      txtHash = (txtHash + Q - ((this.RM * txt.charCodeAt(i - M)) % Q)) % Q;
      txtHash = (txtHash * this.R + txt.charCodeAt(i)) % Q;
      if (this.patHash == txtHash && this.check(txt, i - M + 1)) all.push(i - M + 1);
    }
    return all;
  }
}
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  return new RabinKarp(pattern, modulus).search(text);
}
