// Copies a value that ends strictly inside the box, but compares from scratch whenever it reaches the box's edge.
export function zFunction(s: string): number[] {
  const z = [s.length];
  for (let i = 1, left = 0, right = 0; i < s.length; i++) {
    if (i < right && z[i - left] < right - i) {
      z[i] = z[i - left];
      continue;
    }
    let k = 0;
    while (i + k < s.length && s[k] === s[i + k]) k++;
    z[i] = k;
    left = i;
    right = i + k;
  }
  return z;
}
