// status: wrong-answer
// en: The known match is taken to be one character longer than it is, so that character is never compared.
// fr: La zone connue est prise pour plus longue d’un caractère qu’elle ne l’est : ce caractère n’est jamais comparé.
export function zFunction(s: string): number[] {
  const z = [s.length];
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i + 1) : 0;
    while (i + length < s.length && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
