// The left-to-right skip search, looking back through a built, reversed prefix of the pattern.
export function boyerMooreSimple(text, pattern) {
  function* run() {
    let s = 0;
    while (s + pattern.length <= text.length) {
      let seen = "", step = 0;
      for (const want of pattern) {
        const got = text[s + seen.length];
        if (got !== want) {
          step = (seen + got).indexOf(got) + 1;
          break;
        }
        seen = want + seen;
      }
      if (!step) yield s;
      s += step || 1;
    }
  }
  return [...run()];
}
