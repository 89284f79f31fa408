export function naiveSearch(text: string, pattern: string): number[] {
  var arr = [];
  for (var i = 0; i < text.length - pattern.length; i++) {
    var str = text.substring(i, i + pattern.length);
    //console.log(str)
    if (str == pattern) {
      arr.push(i);
    }
  }
  return arr;
}
