export function kmp(text: string, pattern: string): number[] {
  const matches: number[] = [];
  const fail = buildFailure(pattern);
  let j = 0;

  for (let i = 0; i < text.length; i++) {
    while (j > 0 && text[i] !== pattern[j]) j = fail[j - 1];

    if (text[i] === pattern[j]) j++;

    if (j === pattern.length) {
      matches.push(i - j + 1);
      j = 0;
    }
  }

  return matches;
}

function buildFailure(pattern: string) {
  const fail = Array(pattern.length).fill(0);
  let j = 0;

  for (let i = 1; i < pattern.length; i++) {
    while (j > 0 && pattern[i] !== pattern[j]) j = fail[j - 1];

    if (pattern[i] === pattern[j]) j++;

    fail[i] = j;
  }

  return fail;
}
