// status: over-budget
// en: Borders are found by comparing whole prefixes and suffixes again and again. Each entry can be worked out from the earlier ones.
// fr: Les bords sont trouvés en recomparant sans cesse préfixes et suffixes entiers. Chaque case peut se déduire des précédentes.
export function failureFunction(pattern: string): number[] {
  return [...pattern].map((_, i) => {
    let length = i;
    while (pattern.slice(0, length) !== pattern.slice(i + 1 - length, i + 1)) length--;
    return length;
  });
}
