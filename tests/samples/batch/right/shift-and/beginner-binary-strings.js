// Beginner: masks are written as strings of 0 and 1 then parsed; every state is kept in a history.
export function shiftAnd(text, pattern) {
  var masks = {};
  for (var a = 0; a < pattern.length; a++) {
    var digits = "";
    for (var b = 0; b < pattern.length; b++) {
      if (pattern[b] === pattern[a]) digits = "1" + digits;
      else digits = "0" + digits;
    }
    masks[pattern[a]] = parseInt(digits, 2);
  }
  console.log("masks", JSON.stringify(masks));
  var goal = Math.pow(2, pattern.length - 1);
  var history = [0];
  for (var i = 0; i < text.length; i++) {
    var mask = 0;
    if (masks.hasOwnProperty(text[i])) mask = masks[text[i]];
    var moved = history[i] << 1;
    var started = moved | 1;
    history.push(started & mask);
  }
  var answer = [];
  for (var end = 1; end < history.length; end++) {
    if (history[end] >= goal && (history[end] & goal) === goal) answer.push(end - pattern.length);
  }
  return answer;
}
