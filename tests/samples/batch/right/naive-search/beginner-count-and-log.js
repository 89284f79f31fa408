// Careful beginner: copies each window letter by letter, counts equal letters, keeps a diary.
export function naiveSearch(text, pattern) {
  var result = [];
  var diary = [];
  if (text === "") return result;
  if (pattern.length > text.length) return result;
  for (var i = 0; i < text.length; i = i + 1) {
    if (i + pattern.length <= text.length) {
      var piece = "";
      for (var k = 0; k < pattern.length; k = k + 1) {
        piece = piece + text[i + k];
      }
      var same = 0;
      for (var j = 0; j < piece.length; j = j + 1) {
        if (piece[j] == pattern[j]) {
          same = same + 1;
        } else if (piece[j] != pattern[j]) {
          diary.push("window " + i + ": " + piece[j] + " is not " + pattern[j]);
        }
      }
      if (same == pattern.length) result.push(i);
    }
  }
  console.log("mismatches seen:", diary.length, "found:", result.length);
  return result;
}
