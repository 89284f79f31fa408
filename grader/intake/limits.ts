const kibibyte = 1024;
const mebibyte = 1024 * kibibyte;

/** What one student may send. A limit refuses a file, a folder or an archive, never the class. */
export const limits = {
  sourceBytes: 256 * kibibyte,
  totalSourceBytes: 2 * mebibyte,
  sourceFiles: 2000,
  /** Over all the source files. Each takes far longer to follow than its few bytes take to read. */
  imports: 20_000,
  /** The files that the judge is handed for one exercise. */
  candidates: 20,
  /** What a platform writes around a student's text, such as a page or a receipt. */
  documentBytes: 4 * mebibyte,
  /** Files and folders, outside those that are skipped. */
  entries: 50_000,
  /** Those of `node_modules` count too. */
  archiveEntries: 100_000,
  /** In an archive of the class that is opened to see whether it holds several students. */
  sectionEntries: 300_000,
  /** What archives keep in memory: their lists of entries, the code in a tar archive, and an archive inside another. */
  heldBytes: 32 * mebibyte,
  /** What is unpacked on the way: a tar archive, which has no index, and a student's archive inside the class's. */
  unpackedBytes: 512 * mebibyte,
  archives: 200,
  archiveDepth: 5,
  folderDepth: 64,
  nameLength: 255,
  pathLength: 500,
  /** Causes given one by one. */
  problems: 20,
};

export function inKibibytes(bytes: number): number {
  return bytes / kibibyte;
}

export function inMebibytes(bytes: number): number {
  return bytes / mebibyte;
}
