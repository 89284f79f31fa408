// TextEncoder, TextDecoder, and the part of Buffer that makes, compares and searches codes.
import { characterAt, raw } from "./characters.ts";
import { noteTest } from "./comparisons.ts";
import { chargeBuilding, chargeSearch } from "./meter.ts";
import { codeAt, fromCharCode, min, type Untyped } from "./originals.ts";
import { checkNeedle } from "./rules.ts";
import { clampedStart, elementAt, rememberElement } from "./typed-arrays.ts";

const {
  escape: percentEncode,
  unescape: percentDecode,
  encodeURIComponent: toUtf8,
  decodeURIComponent: fromUtf8,
} = globalThis;
const { sign } = Math;

function isSingleByte(encoding: unknown): boolean {
  return encoding === "latin1" || encoding === "binary" || encoding === "ascii" || encoding === "iso-8859-1";
}

function bytesToText(bytes: Untyped, encoding: unknown): string {
  chargeBuilding(bytes.length);
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += fromCharCode(bytes[i]);
  return isSingleByte(encoding) ? text : fromUtf8(percentEncode(text));
}

/** The order of `length` bytes from `start` against the first of `other`, counted up to the first that differs. */
function compareAt(bytes: Untyped, start: number, other: Untyped, length: number): number {
  for (let i = 0; i < length; i++) {
    chargeSearch(1);
    noteTest(elementAt(bytes, start + i), elementAt(other, i));
    if (bytes[start + i] !== other[i]) return sign(bytes[start + i] - other[i]);
  }
  return 0;
}

/** Made once Uint8Array has its final form, so that these classes are charged and traced like it. */
export function makeByteGlobals(traced: boolean): Untyped {
  const Bytes = Uint8Array;

  function textToBytes(Kind: Untyped, text: Untyped, encoding: unknown): Untyped {
    const source = isSingleByte(encoding) ? `${text}` : percentDecode(toUtf8(text));
    chargeBuilding(source.length);
    const bytes = new Kind(source.length);
    for (let i = 0; i < source.length; i++) {
      bytes[i] = codeAt(source, i);
      if (traced) rememberElement(bytes, i, characterAt(source, i, codeAt(source, i)));
    }
    return bytes;
  }

  class Buffer extends Bytes {
    static override from(source: Untyped, encoding?: Untyped): Untyped {
      return typeof raw(source) === "string" ? textToBytes(Buffer, source, encoding) : new Buffer(source);
    }
    static alloc(length: number, fill = 0): Buffer {
      return new Buffer(length).fill(fill);
    }
    static byteLength(text: Untyped, encoding?: unknown): number {
      return Buffer.from(text, encoding).length;
    }
    static isBuffer(value: unknown): boolean {
      return value instanceof Buffer;
    }
    static concat(parts: Untyped[]): Buffer {
      const whole = new Buffer(parts.reduce((length, part) => length + part.length, 0));
      for (let i = 0, at = 0; i < parts.length; at += parts[i++].length) whole.set(parts[i], at);
      return whole;
    }
    static compare(left: Untyped, right: Untyped): number {
      return compareAt(left, 0, right, min(left.length, right.length)) || sign(left.length - right.length);
    }
    override toString(encoding?: unknown, start?: number, end?: number): string {
      return bytesToText(this.subarray(start, end), encoding);
    }
    /** Node's is a view, not a copy. */
    override slice(start?: number, end?: number): Untyped {
      return this.subarray(start, end);
    }
    compare(other: Untyped): number {
      return Buffer.compare(this, other);
    }
    equals(other: Untyped): boolean {
      return this.length === other.length && compareAt(this, 0, other, other.length) === 0;
    }
    override indexOf(needle: Untyped, from?: Untyped, encoding?: unknown): number {
      return find(this, "indexOf", needle, from, encoding);
    }
    override lastIndexOf(needle: Untyped, from?: Untyped, encoding?: unknown): number {
      return find(this, "lastIndexOf", needle, from, encoding);
    }
    override includes(needle: Untyped, from?: Untyped, encoding?: unknown): boolean {
      return find(this, "includes", needle, from, encoding) >= 0;
    }
  }

  function find(bytes: Buffer, method: string, needle: Untyped, from: Untyped, encoding: unknown): number {
    if (typeof from === "string") return find(bytes, method, needle, undefined, from);
    const wanted = typeof raw(needle) === "number" ? new Bytes([needle]) : Buffer.from(raw(needle), encoding);
    checkNeedle(wanted.length, method);
    const backward = method === "lastIndexOf";
    const last = bytes.length - wanted.length;
    const start = from === undefined ? (backward ? last : 0) : clampedStart(from, bytes.length);
    for (let at = backward ? min(start, last) : start; at >= 0 && at <= last; at += backward ? -1 : 1) {
      if (compareAt(bytes, at, wanted, wanted.length) === 0) return at;
    }
    return -1;
  }

  class TextEncoder {
    encode(text = ""): Uint8Array {
      return textToBytes(Bytes, text, "utf-8");
    }
  }

  class TextDecoder {
    constructor(readonly encoding = "utf-8") {}
    decode(bytes: Untyped = []): string {
      return bytesToText(bytes instanceof ArrayBuffer ? new Bytes(bytes) : bytes, this.encoding);
    }
  }

  return { Buffer, TextEncoder, TextDecoder };
}
