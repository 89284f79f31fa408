// Exercise 3 - KMP
// This one took me a while!! A border = a prefix that is also a suffix.

function getLongestBorder(word: string): number {
  // try the biggest first so I can stop right away
  for (let size = word.length - 1; size > 0; size--) {
    if (word.endsWith(word.slice(0, size))) {
      return size;
    }
  }
  return 0;
}

export function kmp(text: string, pattern: string): number[] {
  const foundIndexes: number[] = [];

  // Step 1: failure table (slow, but the statement says it doesn't count)
  const failureTable: number[] = [];
  for (let index = 0; index < pattern.length; index++) {
    failureTable.push(getLongestBorder(pattern.slice(0, index + 1)));
  }

  // Step 2: read the text, textIndex never goes down
  let matchedSoFar = 0;
  let textIndex = 0;
  while (textIndex < text.length) {
    const lettersAgree = text[textIndex] === pattern[matchedSoFar];

    if (!lettersAgree && matchedSoFar > 0) {
      // fall back and try the SAME letter again
      matchedSoFar = failureTable[matchedSoFar - 1];
      continue;
    }

    if (lettersAgree) {
      matchedSoFar++;
    }
    textIndex++;

    if (matchedSoFar === pattern.length) {
      foundIndexes.push(textIndex - pattern.length);
      matchedSoFar = failureTable[matchedSoFar - 1];
    }
  }

  return foundIndexes;
}
