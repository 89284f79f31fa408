import { isUtf8 } from "node:buffer";

// Windows-1252 is Latin-1 but for the codes 0x80 to 0x9F. Some Node 20 releases decode it as Latin-1.
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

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
  if (buffer.toString("hex", 0, 3) === "efbbbf" || isUtf8(buffer)) return buffer.toString("utf8");
  return buffer.toString("latin1").replace(/[\x80-\x9F]/g, (char) => windows1252[char.charCodeAt(0) - 0x80]);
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
