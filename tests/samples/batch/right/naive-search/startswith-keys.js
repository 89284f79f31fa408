// One-liner: every index of the text, filtered by startsWith at that index.
export const naiveSearch = (text, pattern) => [...Array(text.length).keys()].filter((i) => text.startsWith(pattern, i));
