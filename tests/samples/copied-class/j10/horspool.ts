// Aim: To implement Horspool string matching algorithm
export function horspool(text: string, pattern: string): number[] {
  let textLength: number = text.length;
  let patternLength: number = pattern.length;
  let output: number[] = [];

  // Step 1: initialise the shift table with pattern length
  let shiftTable: number[] = [];
  for (let i = 0; i < 256; i++) {
    shiftTable[i] = patternLength;
  }

  // Step 2: value = length - index - 1
  for (let i = 0; i < patternLength - 1; i++) {
    let ascii: number = pattern.charCodeAt(i);
    shiftTable[ascii] = patternLength - i - 1;
  }

  // Step 3: compare from right to left
  let position: number = 0;
  while (position <= textLength - patternLength) {
    let j: number = patternLength - 1;
    while (j >= 0 && pattern[j] === text[position + j]) {
      j--;
    }
    if (j === -1) {
      // pattern is found
      output.push(position);
      position++;
    } else {
      // Step 4: shift as per the bad character
      let ascii: number = text.charCodeAt(position + j);
      position = position + shiftTable[ascii];
    }
  }
  return output;
}
