// Exercise: KMP
// This one was difficult for me, I made the example on paper many times.

// border[i] = length of the longest prefix that is also suffix of pattern[0..i]
function computeBorders(pattern: string): number[] {
  const border = [0];

  for (let index = 1; index < pattern.length; index++) {
    const previous = border[index - 1];

    if (pattern[index] === pattern[previous]) {
      border.push(previous + 1); // the border continues
    } else if (pattern[index] === pattern[0]) {
      border.push(1); // a new border starts here
    } else {
      border.push(0);
    }
  }

  return border;
}

export function kmp(text: string, pattern: string): number[] {
  const occurrences: number[] = [];
  const border = computeBorders(pattern);
  let matched = 0;

  for (let position = 0; position < text.length; position++) {
    const letter = text[position];

    // we go back in the pattern, but never in the text!
    while (matched > 0 && pattern[matched] !== letter) {
      matched = border[matched - 1];
    }

    if (pattern[matched] === letter) {
      matched += 1;
    }

    if (matched === pattern.length) {
      occurrences.push(position - pattern.length + 1);
      matched = border[matched - 1]; // for the overlaps
    }
  }

  return occurrences;
}
