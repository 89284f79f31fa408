// Old-school JavaScript by a Java programmer: a prototype, one-letter substrings, and find() called until -1.
function regionMatches(a, aOffset, b, bOffset, len) {
  return a.substr(aOffset, len) === b.substr(bOffset, len);
}
function RaitaFinder(needle) {
  this.needle = needle;
  this.probes = [needle.length - 1, Math.floor((needle.length - 1) / 2), 0];
  this.jumps = {};
  for (var i = 0; i < needle.length - 1; i++) {
    this.jumps[needle.charCodeAt(i)] = needle.length - 1 - i;
  }
}
RaitaFinder.prototype.matchesAt = function (haystack, offset) {
  for (var p = 0; p < this.probes.length; p++) {
    if (!regionMatches(haystack, offset + this.probes[p], this.needle, this.probes[p], 1)) return false;
  }
  return this.needle.length <= 3 || regionMatches(haystack, offset + 1, this.needle, 1, this.needle.length - 2);
};
RaitaFinder.prototype.find = function (haystack, offset) {
  var size = this.needle.length;
  while (offset + size <= haystack.length) {
    if (this.matchesAt(haystack, offset)) return offset;
    offset += this.jumps[haystack.charCodeAt(offset + size - 1)] || size;
  }
  return -1;
};
export function raita(text, pattern) {
  var finder = new RaitaFinder(pattern);
  var list = [];
  for (var at = finder.find(text, 0); at >= 0; at = finder.find(text, at + 1)) list.push(at);
  return list;
}
