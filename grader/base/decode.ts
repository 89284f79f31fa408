import { isUtf8 } from "node:buffer";

// Windows-1252 is Latin-1 but for the codes 0x80 to 0x9F. Some Node 20 releases decode it as Latin-1.
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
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

function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9F]/g, (byte) => windows1252[byte.charCodeAt(0) - 0x80]);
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
