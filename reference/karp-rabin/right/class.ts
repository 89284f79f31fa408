class Rolling {
  value = 0n;
  private weight: bigint;
  constructor(length: number, private q: bigint) {
    this.weight = 256n ** BigInt(length) % q;
  }
  private reduce(x: bigint) {
    return ((x % this.q) + this.q) % this.q;
  }
  push(incoming: string, outgoing = "\0") {
    const code = (c: string) => BigInt(c.charCodeAt(0));
    this.value = this.reduce(this.value * 256n + code(incoming) - code(outgoing) * this.weight);
    return this.value;
  }
}

export default function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const m = pattern.length;
  const [target, window] = [0, 1].map(() => new Rolling(m, BigInt(modulus)));
  for (const c of pattern) target.push(c);
  const occurs = (start: number) => [...pattern].every((c, j) => c === text[start + j]);
  return [...text].flatMap((c, i) => (window.push(c, text[i - m]) === target.value && i + 1 >= m && occurs(i + 1 - m) ? i + 1 - m : []));
}
