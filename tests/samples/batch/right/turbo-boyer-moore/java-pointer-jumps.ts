// Java programmer from Knuth's version: the tables hold text-pointer jumps, so the turbo jump is simply u.
class TurboSearcher {
  private static readonly ALPHABET_SIZE = 256;
  private readonly needle: Uint16Array;
  private readonly charJump: Int32Array;
  private readonly matchJump: Int32Array;

  constructor(pattern: string) {
    this.needle = TurboSearcher.toCharArray(pattern);
    const m = this.needle.length;
    this.charJump = new Int32Array(TurboSearcher.ALPHABET_SIZE).fill(m);
    for (let k = 0; k < m; k++) this.charJump[this.needle[k]] = m - 1 - k;

    this.matchJump = new Int32Array(m);
    let prefixShift = m;
    for (let j = m - 1; j >= 0; j--) {
      if (pattern.startsWith(pattern.substring(j + 1))) prefixShift = j + 1;
      this.matchJump[j] = prefixShift + (m - 1 - j);
    }
    for (let end = 0; end < m - 1; end++) {
      let len = 0;
      while (len <= end && this.needle[end - len] == this.needle[m - 1 - len]) len++;
      if (len <= end) this.matchJump[m - 1 - len] = m - 1 - end + len;
    }
  }
  static toCharArray(s: string): Uint16Array {
    const chars = new Uint16Array(s.length);
    for (let i = 0; i < chars.length; i++) chars[i] = s.charCodeAt(i);
    return chars;
  }
  findAll(haystack: Uint16Array): number[] {
    const m = this.needle.length;
    const period = this.matchJump[0] - (m - 1);
    const result: number[] = [];
    let i = m - 1;
    let previousEnd = -1;
    let memory = 0;
    while (i < haystack.length) {
      const windowEnd = i;
      let j = m - 1;
      while (j >= 0 && haystack[i] == this.needle[j]) {
        const stride = i - 1 == previousEnd ? 1 + memory : 1;
        i -= stride;
        j -= stride;
      }
      if (j < 0) {
        result.push(i + 1);
        i = windowEnd + period;
        memory = m - period;
      } else {
        const jump = Math.max(this.matchJump[j], this.charJump[haystack[i]], memory);
        i += jump;
        memory = jump == this.matchJump[j] ? Math.min(m - 1 - j, m - (i - windowEnd)) : 0;
      }
      previousEnd = windowEnd;
    }
    return result;
  }
}
export function turboBoyerMoore(text: string, pattern: string): number[] {
  return new TurboSearcher(pattern).findAll(TurboSearcher.toCharArray(text));
}
