export function kmp(text: string, pattern: string): number[] {
  const matcher = new Matcher(pattern);
  const starts: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (matcher.feed(text[at])) {
      starts.push(at - pattern.length + 1);
    }
  }
  return starts;
}

class Matcher {
  private readonly needle: string;
  // "tablica prefikso-sufiksów", with sentinel
  private readonly ps: number[] = [-1];
  private length = 0;

  constructor(needle: string) {
    this.needle = needle;
    for (let at = 0; at < needle.length; at++) {
      this.ps.push(this.extend(this.ps[at], needle[at]));
    }
  }

  feed(symbol: string): boolean {
    this.length = this.extend(this.length, symbol);
    const complete = this.length === this.needle.length;
    if (complete) {
      this.length = this.ps[this.length];
    }
    return complete;
  }

  private extend(t: number, symbol: string): number {
    while (t >= 0 && this.needle[t] !== symbol) {
      t = this.ps[t];
    }
    return t + 1;
  }
}
