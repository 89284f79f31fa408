// Over-engineered: a cached compiled pattern of {shift, keep} rules, and an iterable window cursor.
interface Rule { readonly shift: number; readonly keep: number; }

class Compiled {
  private static cache = new Map<string, Compiled>();
  static of(pattern: string): Compiled {
    if (!this.cache.has(pattern)) this.cache.set(pattern, new Compiled(pattern));
    return this.cache.get(pattern)!;
  }
  readonly codes: number[];
  readonly rules: Rule[];
  private constructor(pattern: string) {
    const p = (this.codes = Array.from(pattern, (c) => c.codePointAt(0)!));
    const f = [-1];
    p.forEach((c, i) => {
      let k = f[i];
      while (k >= 0 && p[k] !== c) k = f[k];
      f.push(k + 1);
    });
    for (let i = 1; i < p.length; i++) if (p[f[i]] === p[i]) f[i] = f[f[i]]; // strengthened in place
    this.rules = f.map((k, j) => ({ shift: j - k, keep: Math.max(k, 0) }));
  }
  *matches(text: string): IterableIterator<number> {
    const m = this.codes.length;
    const cursor = { origin: 0, known: 0 };
    while (cursor.origin + m <= text.length) {
      let j = cursor.known;
      for (; j < m; j++) if (text.codePointAt(cursor.origin + j) !== this.codes[j]) break;
      if (j === m) yield cursor.origin;
      const { shift, keep } = this.rules[j];
      cursor.origin += shift;
      cursor.known = keep;
    }
  }
}
export const kmpStrong = (text: string, pattern: string): number[] => [...Compiled.of(pattern).matches(text)];
