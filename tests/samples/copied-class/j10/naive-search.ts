// Aim: To implement naive string matching algorithm
export function naiveSearch(text: string, pattern: string): number[] {
  // Step 1: find the lengths
  let textLength: number = text.length;
  let patternLength: number = pattern.length;
  let output: number[] = [];

  // Step 2: if pattern is bigger then no match is possible
  if (patternLength > textLength) {
    return output;
  }

  // Step 3: check each and every window
  for (let i = 0; i <= textLength - patternLength; i++) {
    let count: number = 0;
    for (let j = 0; j < patternLength; j++) {
      if (text[i + j] === pattern[j]) {
        count++;
      } else {
        break;
      }
    }
    // Step 4: store the index
    if (count === patternLength) {
      output.push(i);
    }
  }
  return output;
}
