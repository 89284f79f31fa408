// Aim: To implement KMP string matching algorithm
export function kmp(text: string, pattern: string): number[] {
  let textLength: number = text.length;
  let patternLength: number = pattern.length;
  let output: number[] = [];

  // Step 1: construct the pi table
  let piTable: number[] = getPiTable(pattern);

  // Step 2: i is for text and j is for pattern
  let i: number = 0;
  let j: number = 0;
  while (i < textLength) {
    if (text[i] === pattern[j]) {
      // Case 1: matching, so increment both
      i++;
      j++;
    } else if (j > 0) {
      // Case 2: not matching, only j will go back
      j = piTable[j - 1];
    } else {
      // Case 3: j is already at starting
      i++;
    }

    // Step 3: store the index
    if (j === patternLength) {
      output.push(i - patternLength);
      j = piTable[j - 1];
    }
  }
  return output;
}

function getPiTable(pattern: string): number[] {
  let piTable: number[] = [];
  piTable[0] = 0;
  let i: number = 1;
  let j: number = 0;
  while (i < pattern.length) {
    if (pattern[i] === pattern[j]) {
      piTable[i] = j + 1;
      i++;
      j++;
    } else if (j > 0) {
      j = piTable[j - 1];
    } else {
      piTable[i] = 0;
      i++;
    }
  }
  return piTable;
}
