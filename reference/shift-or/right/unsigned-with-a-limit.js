function shift_or_masks(x) {
  var S = new Uint32Array(256).fill(0xffffffff);
  for (var i = 0, j = 1; i < x.length; ++i, j <<= 1) S[x.charCodeAt(i)] &= ~j;
  return S;
}

function shift_or(y, x) {
  var S = shift_or_masks(x), limit = (~0 << (x.length - 1)) >>> 0, state = ~0;
  return y.split("").reduce(function (found, c, j) {
    state = ((state << 1) | S[c.charCodeAt(0)]) >>> 0;
    return state < limit ? found.concat(j - x.length + 1) : found;
  }, []);
}
