// Over-engineered: a chain of responsibility whose links check one probe or a range.
abstract class Check {
  private successor?: Check;
  followedBy(next: Check): Check {
    this.successor = next;
    return next;
  }
  handle(window: string): boolean {
    return this.passes(window) && (this.successor?.handle(window) ?? true);
  }
  protected abstract passes(window: string): boolean;
}
class Probe extends Check {
  private readonly index: number;
  private readonly expected: number | undefined;
  constructor(pattern: string, index: number) {
    super();
    this.index = index;
    this.expected = pattern.codePointAt(index);
  }
  protected passes(window: string): boolean {
    return window.codePointAt(this.index) === this.expected;
  }
}
class Range extends Check {
  private readonly from: number;
  private readonly expected: string;
  constructor(pattern: string, from: number, to: number) {
    super();
    this.from = from;
    this.expected = pattern.slice(from, to);
  }
  protected passes(window: string): boolean {
    return window.slice(this.from, this.from + this.expected.length) === this.expected;
  }
}
export function raita(text: string, pattern: string): number[] {
  const size = pattern.length;
  const middle = Math.floor(size / 2);
  const chain = new Probe(pattern, size - 1);
  chain
    .followedBy(new Probe(pattern, 0))
    .followedBy(new Probe(pattern, middle))
    .followedBy(new Range(pattern, middle + 1, size - 1))
    .followedBy(new Range(pattern, 1, middle));
  const shifts = new Map<number | undefined, number>();
  for (let i = 0; i + 1 < size; i++) shifts.set(pattern.codePointAt(i), size - i - 1);
  const positions: number[] = [];
  let start = 0;
  while (start + size <= text.length) {
    const window = text.substring(start, start + size);
    if (chain.handle(window)) positions.push(start);
    start += shifts.get(window.codePointAt(size - 1)) ?? size;
  }
  return positions;
}
