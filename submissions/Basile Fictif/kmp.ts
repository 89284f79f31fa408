import { failureFunction } from "./failure-function";

export function kmp(text: string, pattern: string): number[] {
  const f = failureFunction(pattern);
  const result: number[] = [];
  let k = 0;
  for (let i = 0; i < text.length; i++) {
    if (k > 0 && text[i] !== pattern[k]) k = f[k - 1];
    if (text[i] === pattern[k]) k++;
    if (k === pattern.length) {
      result.push(i - k + 1);
      k = f[k - 1];
    }
  }
  return result;
}
