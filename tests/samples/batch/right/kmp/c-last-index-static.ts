// C style (Horowitz-Sahni): failure holds last indices from -1, global byte buffers, comparison by subtraction.
let pat: Uint8Array, str: Uint8Array, failure: Int16Array;

function fail(): void {
  failure = new Int16Array(pat.length).fill(-1);
  for (let j = 1; j < pat.length; j++) {
    let i = failure[j - 1];
    while (pat[j] - pat[i + 1] && i >= 0) i = failure[i];
    failure[j] = pat[j] - pat[i + 1] ? -1 : i + 1;
  }
}
export function kmp(text: string, pattern: string): number[] {
  pat = Uint8Array.from(pattern, (c) => c.charCodeAt(0));
  str = Uint8Array.from(text, (c) => c.charCodeAt(0));
  fail();
  const out = new Int32Array(str.length);
  let cnt = 0, k = -1;
  for (let i = 0; i < str.length; ++i) {
    let diff: number;
    while ((diff = str[i] - pat[k + 1]) != 0 && k > -1) k = failure[k];
    if (diff == 0 && ++k == pat.length - 1) {
      out[cnt++] = i - k;
      k = failure[k];
    }
  }
  return Array.from(out.subarray(0, cnt));
}
