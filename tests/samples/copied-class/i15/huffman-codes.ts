function compter_lettres(texte: string) {
  let dico: Record<string, number> = {}
  for (let lettre of texte) {
    if (lettre in dico) {
      dico[lettre] = dico[lettre] + 1
    } else {
      dico[lettre] = 1
    }
  }
  return dico
}

// un arbre c'est [poids, lettre] ou [poids, gauche, droite]
function lire_arbre(arbre: any[], code: string, dico_codes: Map<string, string>) {
  if (arbre.length === 2) {
    dico_codes.set(arbre[1], code)
  } else {
    lire_arbre(arbre[1], code + "0", dico_codes)
    lire_arbre(arbre[2], code + "1", dico_codes)
  }
}

export function huffmanCodes(text: string): Map<string, string> {
  let dico = compter_lettres(text)
  let dico_codes = new Map<string, string>()
  let liste_arbres: any[] = []
  for (let lettre in dico) {
    liste_arbres.push([dico[lettre], lettre])
  }
  if (liste_arbres.length === 0) {
    return dico_codes
  }
  if (liste_arbres.length === 1) {
    dico_codes.set(text[0], "0")
    return dico_codes
  }
  while (liste_arbres.length > 1) {
    liste_arbres.sort()
    let a1 = liste_arbres[0]
    let a2 = liste_arbres[1]
    liste_arbres = liste_arbres.slice(2)
    liste_arbres.push([a1[0] + a2[0], a1, a2])
  }
  lire_arbre(liste_arbres[0], "", dico_codes)
  return dico_codes
}
