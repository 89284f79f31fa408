// Careful beginner: one tick box per position says "already known", and the dotted picture is logged.
function findPeriod(pattern) {
  let longestBorder = 0;
  for (let size = 1; size < pattern.length; size++) {
    if (pattern.substring(0, size) === pattern.substring(pattern.length - size)) longestBorder = size;
  }
  return pattern.length - longestBorder;
}
function findGoodSuffix(pattern, j) {
  for (let s = 1; s < pattern.length; s++) {
    let fine = j - s < 0 || pattern[j - s] !== pattern[j];
    for (let k = pattern.length - 1; k > j && fine; k--) {
      if (k - s >= 0 && pattern[k - s] !== pattern[k]) fine = false;
    }
    if (fine) return s;
  }
  return pattern.length;
}
export function boyerMooreGalil(text, pattern) {
  if (text === "" || text.length < pattern.length) return [];
  const m = pattern.length;
  const goodTable = [];
  for (let j = 0; j < m; j++) goodTable[j] = findGoodSuffix(pattern, j);
  const period = findPeriod(pattern);
  if (period !== goodTable[0]) console.log("WARNING: my two periods are different");
  const badTable = [];
  for (let code = 0; code < 256; code++) badTable[code] = m;
  for (let j = 0; j < m - 1; j++) badTable[pattern.charCodeAt(j)] = m - 1 - j;

  const nothingKnown = [];
  const knownAfterOccurrence = [];
  for (let j = 0; j < m; j++) {
    nothingKnown.push(false);
    knownAfterOccurrence.push(j < m - period);
  }
  const answer = [];
  let known = nothingKnown;
  let start = 0;
  while (start <= text.length - m) {
    let picture = "";
    let wrongPlace = -1;
    for (let j = m - 1; j >= 0; j--) {
      if (known[j] === true) {
        picture = "..." + picture;
        break;
      }
      picture = text[start + j] + picture;
      if (text[start + j] !== pattern[j]) {
        wrongPlace = j;
        break;
      }
    }
    console.log(start, picture);
    if (wrongPlace === -1) {
      answer.push(start);
      known = knownAfterOccurrence;
      start = start + period;
    } else {
      const badShift = badTable[text.charCodeAt(start + wrongPlace)] - (m - 1 - wrongPlace);
      const goodShift = goodTable[wrongPlace];
      known = nothingKnown;
      if (badShift >= goodShift) start = start + badShift;
      else start = start + goodShift;
    }
  }
  return answer;
}
