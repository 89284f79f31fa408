function lastOccurrence(pattern) {
  const last = new Array(256).fill(-1);
  for (let i = 0; i < pattern.length; i++) last[pattern.charCodeAt(i)] = i;
  return last;
}

module.exports = { lastOccurrence };
