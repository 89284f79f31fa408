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

export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const m = patterns[0].length;
  const buckets: Record<string, number[]> = {};
  patterns.forEach((pattern, k) => {
    const hash = new Rolling(m, BigInt(modulus));
    for (const c of pattern) hash.push(c);
    (buckets[`${hash.value}`] ??= []).push(k);
  });
  const window = new Rolling(m, BigInt(modulus));
  return [...text].flatMap((c, i) =>
    (buckets[`${window.push(c, text[i - m])}`] ?? [])
      .filter((k) => i + 1 >= m && [...patterns[k]].every((letter, j) => letter === text[i + 1 - m + j]))
      .map((k): [number, number] => [k, i + 1 - m]),
  );
}
