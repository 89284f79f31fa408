// Over-engineered: an immutable BitSet value class over bigint, and a repository of masks.
class BitSet {
  static readonly EMPTY = new BitSet(BigInt(0));
  private constructor(private readonly bits: bigint) {}
  with(i: number): BitSet { return new BitSet(this.bits | (BigInt(1) << BigInt(i))); }
  shifted(): BitSet { return new BitSet(this.bits << BigInt(1)); }
  intersect(other: BitSet): BitSet { return new BitSet(this.bits & other.bits); }
  has(i: number): boolean { return ((this.bits >> BigInt(i)) & BigInt(1)) === BigInt(1); }
}
class MaskRepository {
  private readonly masks = new Map<number, BitSet>();
  constructor(pattern: string) {
    for (let i = 0; i < pattern.length; i++) {
      const code = pattern.codePointAt(i)!;
      this.masks.set(code, this.find(code).with(i));
    }
  }
  find(code: number): BitSet { return this.masks.get(code) ?? BitSet.EMPTY; }
}
export function shiftAnd(text: string, pattern: string): number[] {
  if (pattern.length > 31) throw new RangeError("pattern too long");
  const repository = new MaskRepository(pattern);
  const result: number[] = [];
  let state = BitSet.EMPTY;
  for (let i = 0; i < text.length; i++) {
    state = state.shifted().with(0).intersect(repository.find(text.codePointAt(i)!));
    if (state.has(pattern.length - 1)) result.push(i + 1 - pattern.length);
  }
  return result;
}
