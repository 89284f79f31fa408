class Matcher {
  private readonly masks = new Map<string, bigint>();
  private state = 0n;

  constructor(private readonly pattern: string) {
    [...pattern].forEach((c, i) => this.masks.set(c, this.maskOf(c) | Matcher.bit(i)));
  }

  static bit(index: number): bigint {
    return 1n << BigInt(index);
  }

  private maskOf(c: string): bigint {
    return this.masks.has(c) ? (this.masks.get(c) as bigint) : 0n;
  }

  private get shifted(): bigint {
    return (this.state << 1n) | Matcher.bit(0);
  }

  feed(c: string): void {
    this.state = this.shifted & this.maskOf(c);
  }

  get accepts(): boolean {
    return (this.state & Matcher.bit(this.pattern.length - 1)) !== 0n;
  }
}

function* ends(text: string, matcher: Matcher): Generator<number> {
  for (const [i, c] of text.split("").entries()) {
    matcher.feed(c);
    if (matcher.accepts) yield i;
  }
}

export const shiftAnd = (text: string, pattern: string): number[] =>
  [...ends(text, new Matcher(pattern))].map((end) => end - pattern.length + 1);
