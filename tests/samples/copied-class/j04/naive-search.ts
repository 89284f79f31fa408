// Checks one window. I count the agreeing letters rather than stopping early,
// since the sheet says we don't need to stop.
function countAgreeing(text: string, pattern: string, start: number): number {
  let agreeing = 0;
  for (let offset = 0; offset < pattern.length; offset++) {
    if (text.charAt(start + offset) === pattern.charAt(offset)) {
      agreeing = agreeing + 1;
    }
  }
  return agreeing;
}

export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  // the last place the pattern still fits
  const lastStart = text.length - pattern.length;
  let start = 0;
  while (start <= lastStart) {
    const score = countAgreeing(text, pattern, start);
    if (score === pattern.length) {
      positions.push(start); // all of them agreed
    }
    start = start + 1;
  }
  return positions;
}
