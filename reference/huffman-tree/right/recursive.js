const merge = (trees) => {
  const [left, right, ...rest] = [...trees].sort((a, b) => a.freq - b.freq);
  return right ? merge([{ char: left.char + right.char, freq: left.freq + right.freq, left, right }, ...rest]) : left;
};

module.exports = (text) => {
  const freq = {};
  for (const c of text) freq[c] = (freq[c] || 0) + 1;
  return merge(Object.keys(freq).map((char) => ({ char, freq: freq[char] })));
};
