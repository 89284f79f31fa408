export const last_occurrence = (pattern: string) => {
  const last: Record<string, number> = {};
  for (const c of pattern) last[c] = pattern.lastIndexOf(c);
  return last;
};
