export function horspool(text: string, pattern: string): number[] {
  var arr = [];
  var obj: any = {};
  for (var i = 0; i < pattern.length - 1; i++) {
    obj[pattern[i]] = pattern.length - 1 - i;
  }
  //console.log(obj)
  var i = 0;
  while (i < text.length - pattern.length) {
    var str = text.substring(i, i + pattern.length);
    if (str == pattern) {
      arr.push(i);
    }
    var last = str[str.length - 1];
    if (obj[last] == undefined) {
      i = i + pattern.length;
    } else {
      i = i + obj[last];
    }
  }
  return arr;
}
