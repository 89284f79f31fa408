function failure_links(words) {
  const links = {};
  for (const word of words) {
    for (let end = 1; end <= word.length; end++) {
      let start = 1;
      while (!words.some((other) => other.startsWith(word.slice(start, end)))) start++;
      links[word.slice(0, end)] = word.slice(start, end);
    }
  }
  return links;
}
