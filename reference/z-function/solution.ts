export function zFunction(s: string): number[] {
  const z = [s.length];
  // s[left..right) is the match with a prefix that reaches furthest so far.
  let left = 0;
  let right = 0;
  for (let i = 1; i < s.length; i++) {
    let length = i < right ? Math.min(z[i - left], right - i) : 0;
    while (i + length < s.length && s[length] === s[i + length]) length++;
    z.push(length);
    if (i + length > right) {
      left = i;
      right = i + length;
    }
  }
  return z;
}
