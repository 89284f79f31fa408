// status: wrong-answer
// en: The last character of the string is never part of a match.
// fr: Le dernier caractère de la chaîne n’entre jamais dans une correspondance.
export function zFunction(s: string): number[] {
  const z = [s.length];
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i) : 0;
    while (i + length < s.length - 1 && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
