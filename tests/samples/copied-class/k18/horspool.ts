export function horspool(text: string, pattern: string): number[] {
  return [...occurrences(text, pattern)];
}

function* occurrences(haystack: string, needle: string): Generator<number> {
  const shiftFor = prepareShifts(needle);
  let from = 0;
  while (from + needle.length <= haystack.length) {
    if (haystack.startsWith(needle, from)) {
      yield from;
    }
    from += shiftFor(haystack.charCodeAt(from + needle.length - 1));
  }
}

// lastIndexOf gives -1 for absent char, which results exactly in full shift
function prepareShifts(needle: string): (code: number) => number {
  const init = needle.slice(0, -1);
  const shifts = Array.from(
    { length: 256 },
    (_, code) => init.length - init.lastIndexOf(String.fromCharCode(code)),
  );
  return (code) => shifts[code];
}
