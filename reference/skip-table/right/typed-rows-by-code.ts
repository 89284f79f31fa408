export const skipTable = (pattern: string): (Uint16Array | null)[] =>
  Array.from({ length: 256 }, (_, code) => {
    const c = String.fromCharCode(code);
    if (!pattern.includes(c)) return null;
    return new Uint16Array(pattern.length).map((_, j) => j - pattern.lastIndexOf(c, j));
  });
