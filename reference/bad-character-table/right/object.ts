export default (pattern: string): Record<string, number> =>
  Object.fromEntries([...pattern].map((c) => [c, pattern.length - 1 - pattern.slice(0, -1).lastIndexOf(c)]));
