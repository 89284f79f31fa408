type Position = number;

const correspond = (texte: string, motif: string, p: Position, k = 0): boolean =>
  k === motif.length || (texte[p + k] === motif[k] && correspond(texte, motif, p, k + 1));

export function naiveSearch(text: string, pattern: string): Position[] {
  return [...text].flatMap((_, p) =>
    p + pattern.length <= text.length && correspond(text, pattern, p) ? [p] : [],
  );
}
