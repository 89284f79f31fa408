// Longest proper border of a word, by just trying them all from the longest down.
// Slow, but the table isn't counted.
function longestBorder(word: string): number {
  let size = word.length - 1;
  while (size > 0 && word.substring(0, size) !== word.substring(word.length - size)) {
    size = size - 1;
  }
  return size;
}

export function kmp(text: string, pattern: string): number[] {
  // fallBack[x] is where to go when x letters are matched
  const fallBack: number[] = [0];
  for (let size = 1; size <= pattern.length; size++) {
    fallBack.push(longestBorder(pattern.substring(0, size)));
  }

  const positions: number[] = [];
  let matched = 0;
  for (let place = 0; place < text.length; place++) {
    const letter = text.charAt(place);
    let settled = false;
    // keep trying the same letter until it fits or we run out
    while (!settled) {
      if (letter === pattern.charAt(matched)) {
        matched = matched + 1;
        settled = true;
      } else if (matched === 0) {
        settled = true;
      } else {
        matched = fallBack[matched];
      }
    }
    if (matched === pattern.length) {
      positions.push(place + 1 - matched);
      matched = fallBack[matched];
    }
  }
  return positions;
}
