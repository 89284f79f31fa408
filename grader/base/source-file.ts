/** A file of code: decoded, with LF line ends, at a relative NFC path with forward slashes. */
export interface SourceFile {
  path: string;
  text: string;
  /** Here only because another file imports it: never an answer by itself. */
  supporting?: boolean;
}
