// Beginner: the table comes from the definition with slices; every pair is tested twice and logged.
function longestBorder(word) {
  for (let size = word.length - 1; size > 0; size--) {
    if (word.endsWith(word.slice(0, size))) return size;
  }
  return 0;
}
export function kmp(text, pattern) {
  const table = {};
  for (let size = 1; size <= pattern.length; size++) table[size] = longestBorder(pattern.substring(0, size));
  const answers = [];
  const log = [];
  let matched = 0;
  let position = 0;
  while (position < text.length) {
    const equal = text[position] === pattern[matched];
    const different = text[position] !== pattern[matched];
    log.push(`${text[position]} against ${pattern[matched]}: ${equal}`);
    if (equal === true) { matched++; position++; }
    if (different === true) {
      if (matched === 0) position++;
      else matched = table[matched];
    }
    if (matched === pattern.length) {
      answers.push(position - matched);
      matched = table[matched];
    }
  }
  console.log("steps: " + log.length);
  return answers;
}
