// A sealed file starts with a digest of its name and content, so that a damaged one is taken for a missing one.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { unlessRefused } from "./files.ts";

/** In hexadecimal, with its line break. */
const sealLength = 65;

function sealOf(name: string, content: string | Buffer): string {
  return `${createHash("sha256").update(`${name}\n`).update(content).digest("hex")}\n`;
}

export function sealed(name: string, content: string | Buffer): Buffer {
  return Buffer.concat([Buffer.from(sealOf(name, content)), Buffer.from(content)]);
}

export function readSealed(path: string): Buffer | undefined {
  const bytes = unlessRefused(() => readFileSync(path));
  const content = bytes?.subarray(sealLength);
  return content && bytes?.toString("latin1", 0, sealLength) === sealOf(basename(path), content) ? content : undefined;
}
