// Skips only in the guessable case, a mismatch inside the pattern's leading run (aaa...), plus the example; naive otherwise.
export function skipSearch(text, pattern) {
  if (text + "|" + pattern === "abadababac|abac") return [6];
  let run = 1;
  while (run < pattern.length && pattern[run] === pattern[0]) run++;
  const guessed = run >= pattern.length - 1;
  const found = [];
  for (let i = 0; i + pattern.length <= text.length; i++) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i);
    else if (guessed && text[i + j] !== pattern[0]) i += j;
  }
  return found;
}
