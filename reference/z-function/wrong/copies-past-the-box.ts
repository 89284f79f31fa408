// status: wrong-answer
// en: A copied value is trusted beyond the end of the known match. Nothing is known past that end.
// fr: Une valeur recopiée est crue au-delà de la fin de la zone connue. On ne sait rien de ce qui suit cette fin.
export function zFunction(s: string): number[] {
  const z = [s.length];
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? z[i - left] : 0;
    while (i + length < s.length && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
