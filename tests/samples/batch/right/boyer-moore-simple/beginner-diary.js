// Careful beginner: keeps a diary of the run, re-tests the failed letter, and spells out three cases.
const VERBOSE = false;

export function boyerMooreSimple(text, pattern) {
  const diary = [];
  const lastPlace = {};
  for (let i = pattern.length - 1; i >= 0; i--) {
    if (typeof lastPlace[pattern[i]] === "undefined") {
      lastPlace[pattern[i]] = i;
    }
  }
  diary.push("table: " + JSON.stringify(lastPlace));

  const list = [];
  let start = 0;
  while (start + pattern.length - 1 < text.length) {
    let j = pattern.length - 1;
    while (j > 0 && text[start + j] === pattern[j]) {
      diary.push(`${text[start + j]} is right at ${j}`);
      j--;
    }
    // did the loop stop because of a wrong letter?
    if (text[start + j] === pattern[j]) {
      diary.push(`occurrence at ${start}`);
      list.push(start);
      start++;
    } else {
      const wrong = text[start + j];
      diary.push(`${wrong} is not ${pattern[j]}`);
      if (typeof lastPlace[wrong] === "undefined") {
        start = start + j + 1;
      } else if (lastPlace[wrong] > j) {
        start = start + 1;
      } else {
        start = start + (j - lastPlace[wrong]);
      }
    }
  }
  if (VERBOSE) console.log(diary.join("\n"));
  return list;
}
