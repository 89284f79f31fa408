function table_prefixe(motif: string) {
  let tab = [0]
  let j = 0
  for (let i = 1; i < motif.length; i++) {
    while (j > 0 && motif[i] !== motif[j]) {
      j = tab[j - 1]
    }
    if (motif[i] === motif[j]) {
      j = j + 1
    }
    tab.push(j)
  }
  return tab
}

export function kmp(text: string, pattern: string): number[] {
  let liste_pos: number[] = []
  let len_t = text.length
  let len_p = pattern.length
  let tab = table_prefixe(pattern)
  let j = 0
  for (let i = 0; i < len_t; i++) {
    while (j > 0 && text[i] !== pattern[j]) {
      j = tab[j - 1]
    }
    if (text[i] === pattern[j]) {
      j = j + 1
    }
    if (j === len_p) {
      liste_pos.push(i - len_p + 1)
      j = tab[j - 1]
    }
  }
  return liste_pos
}
