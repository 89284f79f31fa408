// status: over-budget
// en: Every length is tried as a border, at every position. Each entry can be worked out from the earlier ones.
// fr: Toutes les longueurs de bord sont essayées, à chaque position. Chaque case peut se déduire des précédentes.
export function failureFunction(pattern: string): number[] {
  return [...pattern].map((_, i) => {
    let best = 0;
    for (let length = 1; length <= i; length++) {
      if (pattern.slice(0, length) === pattern.slice(i + 1 - length, i + 1)) best = length;
    }
    return best;
  });
}
