class Residue {
  readonly value: bigint;
  readonly modulus: bigint;
  constructor(v: bigint, q: bigint) { this.modulus = q; this.value = ((v % q) + q) % q; }
  static of(v: number, q: number): Residue { return new Residue(BigInt(v), BigInt(q)); }
  plus(o: Residue): Residue { return new Residue(this.value + o.value, this.modulus); }
  minus(o: Residue): Residue { return new Residue(this.value - o.value, this.modulus); }
  times(o: Residue): Residue { return new Residue(this.value * o.value, this.modulus); }
  toNumber(): number { return Number(this.value); }
}

class CharSequence {
  private readonly value: string;
  constructor(value: string) { this.value = value; }
  get length(): number { return this.value.length; }
  private checkIndex(i: number): void {
    if (!Number.isInteger(i) || i < 0 || i >= this.length) throw new RangeError(`index ${i}, length ${this.length}`);
  }
  get(i: number): string { this.checkIndex(i); return this.value.charAt(i); }
}
class Objects {
  static equals(a: string, b: string): boolean { return a === b; }
}

export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const t = new CharSequence(text), p = new CharSequence(pattern), m = p.length, out: number[] = [];
  if (m > t.length) return out;
  const r = (v: number) => Residue.of(v, modulus), digit = (s: CharSequence, i: number) => r(s.get(i).charCodeAt(0));
  const hash = (s: CharSequence) => { let h = r(0); for (let i = 0; i < m; i++) h = h.times(r(256)).plus(digit(s, i)); return h; };
  const verify = (i: number) => { for (let j = 0; j < m; j++) if (!Objects.equals(t.get(i + j), p.get(j))) return false; return true; };
  let w = r(1), h = hash(t);
  const target = hash(p);
  for (let i = 1; i < m; i++) w = w.times(r(256));
  for (let i = 0; i + m <= t.length; i++) {
    if (h.toNumber() === target.toNumber() && verify(i)) out.push(i);
    if (i + m < t.length) h = h.minus(digit(t, i).times(w)).times(r(256)).plus(digit(t, i + m));
  }
  return out;
}
