// status: over-budget
// en: Every position is compared from scratch: no earlier value is reused. Check how the known match is kept, and that it does not start as the whole string.
// fr: Chaque position est recomparée depuis le début : aucune valeur n’est réutilisée. Vérifiez la mise à jour de la zone connue, et qu’elle ne couvre pas d’emblée toute la chaîne.
export function zFunction(s: string): number[] {
  const z = new Array(s.length).fill(0);
  let left = 0;
  let right = 0;
  for (let i = 0; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i) : 0;
    while (i + length < s.length && s[length] === s[i + length]) length++;
    z[i] = length;
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
