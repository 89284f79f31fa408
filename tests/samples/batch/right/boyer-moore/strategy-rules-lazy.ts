// Over-engineered: pluggable shift rules vote, and the strong good-suffix entries are computed on demand and cached.
interface Mismatch {
  readonly index: number;
  readonly actual: number;
}
interface ShiftRule {
  propose(mismatch: Mismatch): number;
}
class BadCharacterRule implements ShiftRule {
  private readonly rightmost: ReadonlyMap<number, number>;
  constructor(codes: readonly number[]) {
    this.rightmost = new Map(codes.map((code, index) => [code, index]));
  }
  propose({ index, actual }: Mismatch): number {
    return index - (this.rightmost.get(actual) ?? -1);
  }
}
class GoodSuffixRule implements ShiftRule {
  private readonly cache = new Map<number, number>();
  private readonly codes: readonly number[];
  constructor(codes: readonly number[]) {
    this.codes = codes;
  }
  private admits(index: number, shift: number): boolean {
    if (index >= shift && this.codes[index - shift] === this.codes[index]) return false;
    for (let k = this.codes.length - 1; k > index && k >= shift; k--) {
      if (this.codes[k - shift] !== this.codes[k]) return false;
    }
    return true;
  }
  propose({ index }: Mismatch): number {
    if (!this.cache.has(index)) {
      let shift = 1;
      while (!this.admits(index, shift)) shift++;
      this.cache.set(index, shift);
    }
    return this.cache.get(index)!;
  }
}
function inspect(text: string, codes: readonly number[], offset: number): Mismatch | null {
  for (let index = codes.length - 1; index >= 0; index--) {
    const actual = text.codePointAt(offset + index)!;
    if (actual !== codes[index]) return { index, actual };
  }
  return null;
}
export function boyerMoore(text: string, pattern: string): number[] {
  const codes = Object.freeze(Array.from(pattern, (symbol) => symbol.codePointAt(0)!));
  const rules: ShiftRule[] = [new BadCharacterRule(codes), new GoodSuffixRule(codes)];
  const offsets: number[] = [];
  for (let offset = 0; offset + codes.length <= text.length; ) {
    const mismatch = inspect(text, codes, offset);
    if (mismatch) offset += Math.max(...rules.map((rule) => rule.propose(mismatch)));
    else offsets.push(offset++);
  }
  return offsets;
}
