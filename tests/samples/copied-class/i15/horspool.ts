function creer_dico(motif: string) {
  let dico: Record<string, number> = {}
  for (let i = 0; i < motif.length - 1; i++) {
    dico[motif[i]] = motif.length - i - 1
  }
  return dico
}

export function horspool(text: string, pattern: string): number[] {
  let liste_pos: number[] = []
  let len_t = text.length
  let len_p = pattern.length
  let dico = creer_dico(pattern)
  let i = 0
  while (i < len_t - len_p + 1) {
    let j = len_p - 1
    while (j >= 0 && text[i + j] === pattern[j]) {
      j = j - 1
    }
    if (j < 0) {
      liste_pos.push(i)
      i = i + 1
    } else if (text[i + j] in dico) {
      i = i + dico[text[i + j]]
    } else {
      i = i + len_p // lettre pas dans le dico
    }
  }
  return liste_pos
}
