function aho_corasick(text, words) {
  var go = [{}], word = [-1], fail = [0], out = [0], found = [];
  words.forEach(function (w, k) {
    var s = 0;
    for (var c of w) {
      if (go[s][c] === undefined) { go[s][c] = go.length; go.push({}); word.push(-1); }
      s = go[s][c];
    }
    word[s] = k;
  });
  function move(s, c) {
    while (s && go[s][c] === undefined) s = fail[s];
    return go[s][c] || 0;
  }
  for (var queue = [0]; queue.length; ) {
    var s = queue.shift();
    for (var c in go[s]) {
      var t = go[s][c];
      fail[t] = s ? move(fail[s], c) : 0;
      out[t] = word[fail[t]] >= 0 ? fail[t] : out[fail[t]];
      queue.push(t);
    }
  }
  s = 0;
  for (var i = 0; i < text.length; i++) {
    s = move(s, text.charAt(i));
    for (t = word[s] >= 0 ? s : out[s]; t; t = out[t]) found.push([word[t], i + 1 - words[word[t]].length]);
  }
  return found;
}
