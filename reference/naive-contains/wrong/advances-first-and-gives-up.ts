// status: wrong-answer
// en: You only try the window at position 1. Start at position 0, and go on after a window that fails.
// fr: Vous n’essayez que la fenêtre en position 1. Commencez en position 0, et continuez après une fenêtre en échec.
export function naiveContains(text: string, pattern: string): boolean {
  let start = 0;
  while (start + pattern.length <= text.length) {
    start++;
    if (!text.startsWith(pattern, start)) break;
    return true;
  }
  return false;
}
