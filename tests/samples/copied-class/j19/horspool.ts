export function horspool(text: string, pattern: string): number[] {
  const a: number[] = [];
  const l = pattern.length
  for (let i = 0; i <= text.length - l; ) {
    if (text.slice(i, i+l) === pattern) { a.push(i) }

    let s = l
    for (let j = 0; j < l-1; j++) {
    if (pattern[j] === text[i+l-1]) { s = l-1-j }
    }
    // console.log(i, s)
      i += s
  }
  return a;
}
