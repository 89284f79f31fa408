// How far we can jump for each of the 256 codes.
function makeJumps(pattern: string): number[] {
  const jumps: number[] = [];
  // leave the last letter off, otherwise its jump is 0 and we loop forever (found that out!)
  const front = pattern.substring(0, pattern.length - 1);
  for (let code = 0; code < 256; code++) {
    const where = front.lastIndexOf(String.fromCharCode(code));
    // where is -1 if it's not there, which handily gives the whole length
    jumps.push(front.length - where);
  }
  return jumps;
}

export function horspool(text: string, pattern: string): number[] {
  const positions: number[] = [];
  const jumps = makeJumps(pattern);
  let start = 0;
  while (start + pattern.length <= text.length) {
    // work from the right hand end
    let remaining = pattern.length;
    while (remaining > 0 && text.charAt(start + remaining - 1) === pattern.charAt(remaining - 1)) {
      remaining = remaining - 1;
    }
    if (remaining === 0) {
      positions.push(start);
      start = start + 1; // only by one so overlaps aren't missed
    } else {
      const lastCode = text.charCodeAt(start + pattern.length - 1);
      start = start + jumps[lastCode];
    }
  }
  return positions;
}
