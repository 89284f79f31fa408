import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

// A BOM, an accented letter or a typographic mark in UTF-8. No real text in Windows-1252 has these pairs.
const tellsOfUtf8 = /^\xEF\xBB\xBF|\xC3[\x80-\xBF]|\xE2\x80[\x80-\xBF]/;
const utf8OrStray = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;

/** Reads text as editors and spreadsheets save it: UTF-8 or UTF-16, with or without a BOM, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return decodeWithMark(buffer).replace(/^\uFEFF+/, "");
}

export function normalizeLineEnds(text: string): string {
  // CR CR LF is what a CRLF file becomes when it is converted a second time.
  return text.replace(/\r\r\n|\r\n?/g, "\n");
}

function decodeWithMark(buffer: Buffer): string {
  const order = utf16Order(buffer);
  if (order) {
    const units = Buffer.from(buffer.subarray(0, buffer.length - (buffer.length % 2)));
    return (order === "big" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(buffer)) return buffer.toString("utf8");
  const bytes = buffer.toString("latin1");
  if (!tellsOfUtf8.test(bytes)) return fromWindows1252(bytes);
  // Edited in two encodings: one stray byte must not garble every other accent.
  return bytes.replace(utf8OrStray, (part) =>
    part.length > 1 ? Buffer.from(part, "latin1").toString("utf8") : fromWindows1252(part),
  );
}

/** Not TextDecoder, which some Node 20 releases make read it as Latin-1. Its five unassigned bytes stay distinct. */
function fromWindows1252(bytes: string): string {
  return iconv.decode(Buffer.from(bytes, "latin1"), "windows-1252").replace(/\uFFFD/g, (_, at) => bytes[at]);
}

/** Without a BOM, UTF-16 shows by its zero bytes: many, and nearly all on one side. A NUL in a string does not. */
function utf16Order(buffer: Buffer): "little" | "big" | undefined {
  const mark = buffer.toString("hex", 0, 2);
  if (mark === "fffe") return "little";
  if (mark === "feff") return "big";
  if (!buffer.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let index = 0; index < buffer.length; index++) if (buffer[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) * 8 <= buffer.length || Math.min(even, odd) * 4 > Math.max(even, odd)) return undefined;
  return odd > even ? "little" : "big";
}

/** A name in a zip that does not say its encoding. Windows in western Europe writes those in code page 850. */
export function decodeDosName(bytes: Uint8Array): string {
  return iconv.decode(Buffer.from(bytes), "cp850");
}
