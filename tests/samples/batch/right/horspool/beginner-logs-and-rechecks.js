// Careful beginner: parallel lists as a table, a log of every step, and each occurrence checked twice.
export function horspool(text, pattern) {
  var answer = [];
  if (text.length === 0) {
    console.log("the text is empty");
    return answer;
  }
  if (pattern.length > text.length) {
    console.log("the pattern is too long");
    return answer;
  }
  var letters = [];
  var shifts = [];
  for (var a = 0; a < pattern.length - 1; a++) {
    var place = letters.indexOf(pattern[a]);
    if (place === -1) {
      letters.push(pattern[a]);
      shifts.push(pattern.length - 1 - a);
    } else {
      shifts[place] = pattern.length - 1 - a;
    }
  }
  var table = {};
  for (var b = 0; b < letters.length; b++) {
    table["letter " + letters[b]] = shifts[b];
  }
  var position = 0;
  while (position + pattern.length <= text.length) {
    var lastLetter = text.charAt(position + pattern.length - 1);
    console.log("window at " + position + " ends with " + lastLetter);
    var same = true;
    var k = pattern.length - 1;
    while (k >= 0 && same === true) {
      if (text.charAt(position + k) !== pattern.charAt(k)) {
        same = false;
      }
      k = k - 1;
    }
    if (same === true) {
      // just to be sure
      if (text.substr(position, pattern.length) === pattern) {
        console.log("found one!");
        answer.push(position);
      }
    }
    if (table["letter " + lastLetter] === undefined) {
      position = position + pattern.length;
    } else {
      position = position + table["letter " + lastLetter];
    }
  }
  return answer;
}
