// Careful beginner: the strong table straight from its definition, assertions, and a log line for each shift.
function check(condition, message) {
  if (!condition) throw new Error("BUG: " + message);
}
function shiftIsPossible(pattern, j, s) {
  if (j - s >= 0) {
    if (pattern.charAt(j - s) === pattern.charAt(j)) return false;
  }
  for (let k = j + 1; k < pattern.length; k++) {
    if (k - s >= 0) {
      if (pattern.charAt(k - s) !== pattern.charAt(k)) return false;
    }
  }
  return true;
}
export function boyerMoore(text, pattern) {
  check(typeof text === "string" && typeof pattern === "string", "strings expected");
  const goodSuffix = [];
  const lastSeen = new Map();
  for (let j = 0; j < pattern.length; j++) {
    let s = 1;
    while (shiftIsPossible(pattern, j, s) === false) s++;
    check(s <= pattern.length, "shift too big");
    goodSuffix.push(s);
    lastSeen.set(pattern.charAt(j), j);
  }
  const positions = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let failedAt = null;
    let failedLetter = "";
    for (let j = pattern.length - 1; j >= 0 && failedAt === null; j--) {
      const letter = text.charAt(start + j);
      if (letter !== pattern.charAt(j)) {
        failedAt = j;
        failedLetter = letter;
      }
    }
    let move;
    if (failedAt === null) {
      check(!positions.includes(start), "found twice");
      positions.push(start);
      move = goodSuffix[0];
    } else {
      const index = lastSeen.has(failedLetter) ? lastSeen.get(failedLetter) : -1;
      const both = [failedAt - index, goodSuffix[failedAt]];
      both.sort((a, b) => b - a);
      move = both[0];
    }
    console.log(`at ${start}: failed on "${failedLetter}", moving by ${move}`);
    check(move >= 1, "not moving");
    start += move;
  }
  return positions;
}
