// TextEncoder, TextDecoder, and the part of Buffer that turns a string into codes and back.
import { characterAt } from "./characters.ts";
import { noteTest } from "./comparisons.ts";
import { chargeBuilding, chargeSearch } from "./meter.ts";
import { codeAt, fromCharCode, type Loose } from "./primordials.ts";
import { checkNeedle } from "./rules.ts";
import { elementAt, rememberElement } from "./typed-arrays.ts";

const {
  escape: percentEncode,
  unescape: percentDecode,
  encodeURIComponent: toUtf8,
  decodeURIComponent: fromUtf8,
} = globalThis;

function isSingleByte(encoding: unknown): boolean {
  return encoding === "latin1" || encoding === "binary" || encoding === "ascii" || encoding === "iso-8859-1";
}

function bytesToText(bytes: Loose, encoding: unknown): string {
  chargeBuilding(bytes.length);
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += fromCharCode(bytes[i]);
  return isSingleByte(encoding) ? text : fromUtf8(percentEncode(text));
}

/** Made once Uint8Array has its final form, so that these classes are charged and traced like it. */
export function makeByteGlobals(traced: boolean): Loose {
  const Bytes = Uint8Array;

  function textToBytes(Kind: Loose, text: Loose, encoding: unknown): Loose {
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
    static override from(source: Loose, encoding?: Loose): Loose {
      return typeof source === "string" ? textToBytes(Buffer, source, encoding) : new Buffer(source);
    }
    static alloc(length: number, fill = 0): Buffer {
      return new Buffer(length).fill(fill);
    }
    override toString(encoding?: unknown): string {
      return bytesToText(this, encoding);
    }
    equals(other: Loose): boolean {
      for (let i = 0; i < this.length && this.length === other.length; i++) {
        chargeSearch(1);
        noteTest(elementAt(this, i), elementAt(other, i));
        if (this[i] !== other[i]) return false;
      }
      return this.length === other.length;
    }
    override indexOf(needle: Loose, from?: number): number {
      checkNeedle(needle?.length, "indexOf");
      const code = typeof needle === "string" ? codeAt(needle, 0) : (needle?.[0] ?? needle);
      return super.indexOf(code, from);
    }
  }

  class TextEncoder {
    encode(text = ""): Uint8Array {
      return textToBytes(Bytes, text, "utf-8");
    }
  }

  class TextDecoder {
    constructor(readonly encoding = "utf-8") {}
    decode(bytes: Loose = []): string {
      return bytesToText(bytes instanceof ArrayBuffer ? new Bytes(bytes) : bytes, this.encoding);
    }
  }

  return { Buffer, TextEncoder, TextDecoder };
}
