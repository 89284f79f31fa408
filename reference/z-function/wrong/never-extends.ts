// status: wrong-answer
// en: A value that reaches the end of the known match is not extended. The match may go on past it.
// fr: Une valeur qui atteint la fin de la zone connue n’est pas prolongée. La correspondance peut se poursuivre au-delà.
export function zFunction(s: string): number[] {
  const z = [s.length];
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i) : 0;
    while (i >= right && i + length < s.length && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
