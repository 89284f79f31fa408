const SIGMA = 256;

export function horspool(text: string, pattern: string): number[] {
  const tail = pattern.length - 1;

  // Uint16, not Uint8: a shift can exceed 255.
  const skip = new Uint16Array(SIGMA).fill(pattern.length);
  for (let k = 0; k < tail; k++) skip[pattern.charCodeAt(k)] = tail - k;

  const tailCode = pattern.charCodeAt(tail);
  const head = pattern.slice(0, tail);
  const matches: number[] = [];

  for (let start = 0; start + tail < text.length; ) {
    const probe = text.charCodeAt(start + tail);
    if (probe === tailCode && text.startsWith(head, start)) matches.push(start);
    start += skip[probe];
  }

  return matches;
}
