// Java programmer: a Matcher with hasNext/next; the period comes from KMP's failure function, the rule is weak.
class GalilMatcher {
  private readonly text: string;
  private readonly pattern: string;
  private readonly lastIndex = new Map<string, number>();
  private readonly suffixShift: number[];
  private readonly period: number;
  private position = 0;
  private knownPrefix = 0;
  private pending = -1;

  constructor(text: string, pattern: string) {
    this.text = text;
    this.pattern = pattern;
    const m = pattern.length;
    let reversed = "";
    for (let i = 0; i < m; i++) {
      reversed = pattern.charAt(i) + reversed;
      this.lastIndex.set(pattern.charAt(i), i);
    }
    const failure = GalilMatcher.failure(reversed);
    this.period = m - failure[m];
    this.suffixShift = new Array(m + 1).fill(this.period); // indexed by matched length
    for (let len = m; len >= 1; len--) {
      this.suffixShift[failure[len]] = Math.min(this.suffixShift[failure[len]], len - failure[len]);
    }
  }
  private static failure(s: string): number[] {
    const fail = [-1];
    for (let i = 0, k = -1; i < s.length; i++) {
      while (k >= 0 && s.charAt(k) !== s.charAt(i)) k = fail[k];
      fail.push(++k);
    }
    return fail;
  }
  private static compare(a: string, b: string): number {
    return a.charCodeAt(0) - b.charCodeAt(0);
  }
  public hasNext(): boolean {
    const m = this.pattern.length;
    while (this.pending < 0 && this.position + m <= this.text.length) {
      let j = m - 1;
      while (j >= this.knownPrefix && GalilMatcher.compare(this.text.charAt(this.position + j), this.pattern.charAt(j)) === 0) j--;
      if (j < this.knownPrefix) {
        this.pending = this.position;
        this.position += this.period;
        this.knownPrefix = m - this.period;
      } else {
        const index = this.lastIndex.get(this.text.charAt(this.position + j));
        this.position += Math.max(this.suffixShift[m - 1 - j], index === undefined ? j + 1 : j - index);
        this.knownPrefix = 0;
      }
    }
    return this.pending >= 0;
  }
  public next(): number {
    const value = this.pending;
    this.pending = -1;
    return value;
  }
}
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const matcher = new GalilMatcher(text, pattern);
  const list: number[] = [];
  while (matcher.hasNext()) list.push(matcher.next());
  return list;
}
