import { expect, test } from "vitest";
import { decodeDosName, decodeText } from "../../grader/base/decode.ts";

test("Windows-1252 is not read as Latin-1, and no two of its bytes become one character", () => {
  expect(decodeText(Buffer.from([0x80, 0x20, 0x9c, 0x92, 0xe9]))).toBe("€ œ’é");
  const high = Array.from({ length: 128 }, (_, at) => decodeText(Buffer.from([0x80 + at])));
  expect(new Set(high).size).toBe(128);
});

test("a zip's name without an encoding is in code page 850, not 437", () => {
  expect(decodeDosName(Uint8Array.from([0xd4, 0x76, 0x65, 0x20, 0x82]))).toBe("Ève é");
});
