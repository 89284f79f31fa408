// Beginner: cuts out the window, then slides one place at a time until the bad letter has a twin under it.
export function skipSearch(text, pattern) {
  const found = [];
  const story = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    const piece = text.substr(start, pattern.length);
    let bad = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (piece.charAt(j) !== pattern.charAt(j)) { bad = j; break; }
    }
    if (bad === -1) {
      story.push("found at " + start);
      found.push(start);
      start++;
    } else {
      const letter = piece.charAt(bad);
      const where = start + bad;
      story.push("blocked by " + letter + " at " + where);
      do {
        start++;
      } while (start <= where && pattern.charAt(where - start) !== letter);
    }
  }
  console.log(story.length + " windows tried");
  return found;
}
