// Over-engineered: three named proposals are ranked (good suffix wins ties), and the memory is a value object.
type Kind = "good-suffix" | "bad-character" | "turbo";
interface Proposal {
  kind: Kind;
  amount: number;
  priority: number;
}
class Memory {
  static readonly EMPTY = new Memory(-1, 0);
  readonly rightEdge: number;
  readonly length: number;
  private constructor(rightEdge: number, length: number) {
    this.rightEdge = rightEdge;
    this.length = length;
  }
  static after(patternLength: number, shift: number, matched: number): Memory {
    return new Memory(patternLength - 1 - shift, Math.min(matched, patternLength - shift));
  }
  skip(index: number): number {
    return index === this.rightEdge ? index - this.length : index;
  }
}
class Glyph {
  readonly value: string;
  constructor(value: string) {
    this.value = value;
  }
  equals(other: Glyph): boolean {
    return this.value === other.value;
  }
}
class CompiledPattern {
  readonly glyphs: Glyph[];
  readonly goodSuffix: number[];
  private readonly rightmost = new Map<string, number>();
  constructor(source: string) {
    this.glyphs = Array.from(source, (value) => new Glyph(value));
    this.glyphs.forEach((glyph, index) => this.rightmost.set(glyph.value, index));
    this.goodSuffix = this.glyphs.map(() => this.size);
    for (let shift = this.size - 1; shift >= 1; shift--) this.register(shift);
  }
  get size(): number {
    return this.glyphs.length;
  }
  private register(shift: number): void {
    for (let k = this.size - 1; k >= shift; k--) {
      if (!this.glyphs[k].equals(this.glyphs[k - shift])) {
        this.goodSuffix[k] = shift;
        return;
      }
    }
    this.goodSuffix.fill(shift, 0, shift);
  }
  bestProposal(index: number, culprit: Glyph, memory: Memory): Proposal {
    const proposals: Proposal[] = [
      { kind: "turbo", amount: memory.length - (this.size - 1 - index), priority: 0 },
      { kind: "bad-character", amount: index - (this.rightmost.get(culprit.value) ?? -1), priority: 1 },
      { kind: "good-suffix", amount: this.goodSuffix[index], priority: 2 },
    ];
    return proposals.sort((a, b) => b.amount - a.amount || b.priority - a.priority)[0];
  }
}
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const compiled = new CompiledPattern(pattern);
  const subject = Array.from(text, (value) => new Glyph(value));
  const occurrences: number[] = [];
  let memory = Memory.EMPTY;
  let offset = 0;
  while (offset + compiled.size <= subject.length) {
    let index = compiled.size - 1;
    while (index >= 0 && subject[offset + index].equals(compiled.glyphs[index])) index = memory.skip(index - 1);
    let chosen: Proposal;
    if (index < 0) {
      occurrences.push(offset);
      chosen = { kind: "good-suffix", amount: compiled.goodSuffix[0], priority: 2 };
    } else {
      chosen = compiled.bestProposal(index, subject[offset + index], memory);
    }
    memory = chosen.kind === "good-suffix" ? Memory.after(compiled.size, chosen.amount, compiled.size - 1 - index) : Memory.EMPTY;
    offset += chosen.amount;
  }
  return occurrences;
}
