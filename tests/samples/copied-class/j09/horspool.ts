const SIGMA = 256;

export function horspool(text: string, pattern: string): number[] {
  const last = pattern.length - 1;
  // Shifts can exceed 255, hence not Uint8Array.
  const skip = new Uint32Array(SIGMA).fill(pattern.length);
  for (let k = 0; k < last; ++k) skip[pattern.charCodeAt(k)] = last - k;

  const tail = pattern.charCodeAt(last);
  const out: number[] = [];
  for (let s = 0; s + last < text.length; ) {
    const c = text.charCodeAt(s + last);
    if (c === tail) {
      let k = 0;
      while (k < last && text.charCodeAt(s + k) === pattern.charCodeAt(k)) ++k;
      if (k === last) out.push(s);
    }
    s += skip[c];
  }
  return out;
}
