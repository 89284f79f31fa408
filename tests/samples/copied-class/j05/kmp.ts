export function kmp(text: string, pattern: string): number[] {
  var arr = [];
  var count = 0;
  for (var i = 0; i < text.length; i++) {
    if (text[i] == pattern[count]) {
      count++;
    } else {
      // failure function??
      count = 0;
      if (text[i] == pattern[0]) {
        count = 1;
      }
    }
    if (count == pattern.length) {
      arr.push(i - count + 1);
      count = 0;
    }
  }
  return arr;
}
