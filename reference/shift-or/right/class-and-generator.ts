const bit = (index: number): bigint => 1n << BigInt(index);
const ones = (count: number): bigint => bit(count) - 1n;

export function shiftOrMasks(pattern: string): Record<string, bigint> {
  const masks: Record<string, bigint> = {};
  [...pattern].forEach((c, i) => (masks[c] = (masks[c] ?? ones(pattern.length)) ^ bit(i)));
  return masks;
}

class Register {
  private state: bigint;

  constructor(private readonly width: number) {
    this.state = ones(width);
  }

  push(mask: bigint = ones(this.width)): void {
    this.state = ((this.state << 1n) | mask) & ones(this.width);
  }

  get topIsClear(): boolean {
    return this.state < bit(this.width - 1);
  }
}

function* ends(text: string, pattern: string): Generator<number> {
  const masks = shiftOrMasks(pattern);
  const register = new Register(pattern.length);
  for (const [i, c] of text.split("").entries()) {
    register.push(masks[c]);
    if (register.topIsClear) yield i;
  }
}

export const shiftOr = (text: string, pattern: string): number[] =>
  [...ends(text, pattern)].map((end) => end - pattern.length + 1);
