// status: wrong-answer
// en: Absent characters get 0, which is a real index. Their entry is −1.
// fr: Les caractères absents reçoivent 0, qui est un véritable indice. Leur valeur est −1.
export function lastOccurrence(pattern) {
  const last = new Array(256).fill(0);
  for (let i = 0; i < pattern.length; i++) last[pattern.charCodeAt(i)] = i;
  return last;
}
