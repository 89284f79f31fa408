const mebibyte = 1024 * 1024;

/** What one student may send. A limit refuses a file, an archive or the rest of that student's work, never the class. */
export const limits = {
  sourceBytes: 4 * mebibyte,
  totalSourceBytes: 64 * mebibyte,
  sourceFiles: 5000,
  /** Of the archives that are held in memory: zips inside another archive, and tar archives. */
  unpackedBytes: 512 * mebibyte,
  /** Files and folders looked at. In an archive, those of `node_modules` count too. */
  entries: 300_000,
  archives: 200,
  archiveDepth: 5,
  folderDepth: 64,
  /** Causes given one by one. */
  problems: 20,
};

export function inMebibytes(bytes: number): number {
  return bytes / mebibyte;
}
