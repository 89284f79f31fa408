// Careful beginner: steps over the remembered places one by one, logs each choice, and checks the 2n bound.
function makeGoodSuffixTable(pattern) {
  var table = [];
  for (var j = 0; j < pattern.length; j++) {
    var s = 0;
    var works = false;
    while (works == false) {
      s = s + 1;
      works = true;
      if (j - s >= 0 && pattern.charAt(j - s) == pattern.charAt(j)) works = false;
      for (var k = j + 1; k < pattern.length && works == true; k++) {
        if (k - s >= 0 && pattern.charAt(k - s) != pattern.charAt(k)) works = false;
      }
    }
    table.push(s);
  }
  return table;
}
export function turboBoyerMoore(text, pattern) {
  var m = pattern.length;
  var goodTable = makeGoodSuffixTable(pattern);
  var badTable = new Map();
  for (var i = 0; i <= m - 2; i++) badTable.set(pattern.charAt(i), m - 1 - i);

  var found = [];
  var comparisons = 0;
  var position = 0;
  var u = 0;
  var previousShift = 0;
  while (position + m <= text.length) {
    var v = 0;
    var wrongLetter = null;
    while (v < m && wrongLetter === null) {
      if (v >= previousShift && v < previousShift + u) {
        v = v + 1; // remembered, no need to look
      } else {
        var letter = text.charAt(position + m - 1 - v);
        comparisons = comparisons + 1;
        if (letter == pattern.charAt(m - 1 - v)) v = v + 1;
        else wrongLetter = letter;
      }
    }
    var shift;
    if (wrongLetter === null) {
      console.log("occurrence at " + position);
      found.push(position);
      shift = goodTable[0];
      u = m - shift;
    } else {
      var goodShift = goodTable[m - 1 - v];
      var badShift = m - v;
      if (badTable.has(wrongLetter)) badShift = badTable.get(wrongLetter) - v;
      if (badShift < 1) badShift = 1;
      var turboShift = 0;
      if (v < u) turboShift = u - v;
      console.log("letter " + wrongLetter + ": good " + goodShift + ", bad " + badShift + ", turbo " + turboShift);
      if (goodShift >= badShift && goodShift >= turboShift) {
        shift = goodShift;
        u = v;
        if (u > m - shift) u = m - shift;
      } else if (badShift >= turboShift) {
        shift = badShift;
        u = 0;
      } else {
        shift = turboShift;
        u = 0;
      }
    }
    previousShift = shift;
    position = position + shift;
  }
  if (comparisons > 2 * text.length) console.log("too many comparisons!!");
  return found;
}
