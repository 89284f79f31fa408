export function naiveSearch(text: string, pattern: string): number[] {
  let liste_pos: number[] = []
  let len_t = text.length
  let len_p = pattern.length
  for (let i = 0; i < len_t - len_p + 1; i++) {
    if (text.slice(i, i + len_p) === pattern) {
      liste_pos.push(i)
    }
  }
  return liste_pos
}
