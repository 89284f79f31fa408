// A site is a file's index and a line in one number, which instrumented code can pass at no cost.
const linesPerFile = 2 ** 21;

export function siteOf(file: number, line: number): number {
  return file * linesPerFile + line;
}

export function splitSite(site: number): { file: number; line: number } {
  return { file: Math.floor(site / linesPerFile), line: site % linesPerFile };
}
