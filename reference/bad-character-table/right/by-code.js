function bad_character_table(p) {
  var d = new Int32Array(256).fill(p.length);
  for (var i = 0; i < p.length - 1; i++) d[p.charCodeAt(i)] = p.length - 1 - i;
  return d;
}
