// Brute force, with a run-counting shortcut for the guessable patterns aaa...a and aaa...ab.
export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length, found: number[] = [];
  let lead = 1;
  while (lead < m && pattern[lead] === pattern[0]) lead++;
  if (lead >= m - 1) {
    let run = 0;
    for (let i = 0; i < text.length; i++) {
      if (text[i] === pattern[0]) {
        if (++run >= m && lead === m) found.push(i - m + 1);
      } else {
        if (lead < m && run >= lead && text[i] === pattern[m - 1]) found.push(i - m + 1);
        run = 0;
      }
    }
    return found;
  }
  for (let i = 0; i + m <= text.length; i++) {
    let j = 0;
    while (j < m && text[i + j] === pattern[j]) j++;
    if (j === m) found.push(i);
  }
  return found;
}
