// status: over-budget
// en: Each length is tested by comparing a prefix with a suffix. One failure table gives all the borders without comparing again.
// fr: Chaque longueur est testée en comparant un préfixe à un suffixe. Une seule table d’échec donne tous les bords sans rien recomparer.
export function borders(s: string): number[] {
  const lengths: number[] = [];
  for (let length = s.length - 1; length >= 0; length--) if (s.endsWith(s.slice(0, length))) lengths.push(length);
  return lengths;
}
