// Sedgewick's Java class: right[] over radix 256 and a skip variable that stays 0 on a match.
class BoyerMoore {
  private readonly R: number = 256;
  private right: number[];
  private pat: string;

  public constructor(pat: string) {
    this.pat = pat;
    this.right = new Array<number>(this.R);
    for (let c = 0; c < this.R; c++) this.right[c] = -1;
    for (let j = 0; j < pat.length; j++) this.right[pat.charCodeAt(j)] = j;
  }

  public searchAll(txt: string): number[] {
    const M = this.pat.length;
    const N = txt.length;
    const queue: number[] = [];
    let skip: number;
    for (let i = 0; i <= N - M; i += skip) {
      skip = 0;
      for (let j = M - 1; j >= 0; j--) {
        if (this.pat.charAt(j) != txt.charAt(i + j)) {
          skip = j - this.right[txt.charCodeAt(i + j)];
          if (skip < 1) skip = 1;
          break;
        }
      }
      if (skip == 0) {
        queue.push(i);
        skip = 1;
      }
    }
    return queue;
  }
}
export function boyerMooreSimple(text: string, pattern: string): number[] {
  return new BoyerMoore(pattern).searchAll(text);
}
