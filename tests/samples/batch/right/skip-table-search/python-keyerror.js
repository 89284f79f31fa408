// From Python: while/else played by a flag, and try/except KeyError for a character that has no row.
export function skipTableSearch(texte, motif, table) {
  const dico = Object.fromEntries(table);
  let positions = [];
  let i = 0;
  while (i <= texte.length - motif.length) {
    let j = 0;
    let ok = true;
    while (ok && j < motif.length) {
      if (texte[i + j] == motif[j]) j += 1;
      else ok = false;
    }
    if (ok) {
      positions.push(i);
      i += 1;
    } else {
      try {
        i += dico[texte[i + j]][j];
      } catch (keyError) {
        i += j + 1;
      }
    }
  }
  return positions;
}
