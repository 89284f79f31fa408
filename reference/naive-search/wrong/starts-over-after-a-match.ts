// status: over-budget
// en: Your cost grows with the square of the text when occurrences are many: windows already tried are compared again.
// fr: Quand les occurrences sont nombreuses, votre coût croît comme le carré du texte : des fenêtres déjà essayées sont recomparées.
function nextAfter(text: string, pattern: string, previous: number): number {
  for (let start = 0; start < text.length; start++) {
    if (text.startsWith(pattern, start) && start > previous) return start;
  }
  return -1;
}

export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let at = nextAfter(text, pattern, -1); at >= 0; at = nextAfter(text, pattern, at)) positions.push(at);
  return positions;
}
