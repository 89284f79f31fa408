// Sedgewick: a class holding dfa[c][j] over 256 codes, built by copying the restart state.
class KMP {
  private static readonly R = 256;
  private dfa: Int32Array[] = [];
  private m: number;
  constructor(pat: string) {
    this.m = pat.length;
    for (let c = 0; c < KMP.R; c++) this.dfa[c] = new Int32Array(this.m + 1);
    this.dfa[pat.charCodeAt(0)][0] = 1;
    for (let x = 0, j = 1; j <= this.m; j++) {
      for (let c = 0; c < KMP.R; c++) this.dfa[c][j] = this.dfa[c][x];
      if (j < this.m) {
        this.dfa[pat.charCodeAt(j)][j] = j + 1;
        x = this.dfa[pat.charCodeAt(j)][x];
      }
    }
  }
  public searchAll(txt: string): number[] {
    const list: number[] = [];
    for (let i = 0, j = 0; i < txt.length; i++) {
      j = this.dfa[txt.charCodeAt(i)][j];
      if (j == this.m) list.push(i - this.m + 1);
    }
    return list;
  }
}
export function kmp(text: string, pattern: string): number[] {
  return new KMP(pattern).searchAll(text);
}
