// A site is a file's index and a line in one number, which instrumented code can pass at no cost.
// It fits in the 32 bits of an event for 8,192 files.
const linesPerFile = 2 ** 18;

export function siteOf(file: number, line: number): number {
  return file * linesPerFile + Math.min(line, linesPerFile - 1);
}

export function splitSite(site: number): { file: number; line: number } {
  return { file: Math.floor(site / linesPerFile), line: site % linesPerFile };
}
