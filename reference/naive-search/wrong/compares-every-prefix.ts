// status: over-budget
// en: Inside one window you compare the same characters many times. Each needs comparing once.
// fr: Dans une même fenêtre, vous comparez plusieurs fois les mêmes caractères. Une fois chacun suffit.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text.slice(start, start + j + 1) === pattern.slice(0, j + 1)) j++;
    if (j === pattern.length) positions.push(start);
  }
  return positions;
}
