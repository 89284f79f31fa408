export const zFunction = (s: string): number[] => {
  const extend = (i: number, k: number): number => (s[k] === s[i + k] ? extend(i, k + 1) : k);
  return [...s].slice(1).reduce(
    ({ z, l, r }, _, before) => {
      const i = before + 1;
      const k = extend(i, Math.max(0, Math.min(z[i - l] ?? 0, r - i)));
      return i + k > r ? { z: [...z, k], l: i, r: i + k } : { z: [...z, k], l, r };
    },
    { z: [s.length], l: 0, r: 0 },
  ).z;
};
