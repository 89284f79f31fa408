// Each window and the pattern are copied to stacks, and letters are popped until two differ.
export function boyerMooreSimple(text, pattern) {
  const rightmost = [];
  let rank = 0;
  for (const letter of pattern) rightmost[letter.charCodeAt()] = rank++;

  const where = new Set();
  let left = 0;
  while (text.length - left >= pattern.length) {
    const seen = Array.from(text.slice(left, left + pattern.length));
    const wanted = Array.from(pattern);
    let offender = null;
    while (offender === null && wanted.length > 0) {
      const top = seen.pop();
      if (top !== wanted.pop()) offender = top;
    }
    if (offender === null) {
      where.add(left);
      left += 1;
    } else {
      const gap = wanted.length - (rightmost[offender.charCodeAt()] ?? -1);
      left += gap > 0 ? gap : 1;
    }
  }
  return Array.from(where);
}
