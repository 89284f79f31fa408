function lzw_encode(text) {
  var next = 256, table = {}, out = [], current = -1;
  for (var i = 0; i < text.length; i++) {
    var c = text.charCodeAt(i), key = current + "," + c;
    if (current < 0) current = c;
    else if (key in table) current = table[key];
    else { out.push(current); table[key] = next++; current = c; }
  }
  return current < 0 ? out : out.concat(current);
}

function lzw_decode(codes) {
  var parent = [], last = [];
  var spell = (code) => (code < 256 ? [code] : spell(parent[code]).concat(last[code]));
  var first = (code) => (code < 256 ? code : first(parent[code]));
  return codes.map((code, i) => {
    if (i > 0) {
      parent[255 + i] = codes[i - 1];
      last[255 + i] = first(code);
    }
    return String.fromCharCode(...spell(code));
  }).join("");
}
