import { splitSourceName } from "../sandbox/runtimes/index.ts";
import type { Item } from "./tree.ts";

/** What tools and systems leave in a folder. It is never opened. */
export function isClutter(name: string): boolean {
  return /^(?:\.|(?:node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$)/i.test(name);
}

/** Code that may be an answer or a helper: not type declarations, tests or a tool's settings. */
export function isSource(name: string): boolean {
  return splitSourceName(name)?.tooling === false;
}

/** A bare `.txt` is code only if it reads as code. */
export function isPlainText(name: string): boolean {
  return splitSourceName(name)?.plainText ?? false;
}

export function isSourceFile(item: Item): boolean {
  return item.kind === "file" && isSource(item.name) && !isPlainText(item.name);
}

const archiveExtension = /\.(?:zip|rar|7z|tar|tgz|tar(?:-\d+| ?\(\d+\))?\.(?:gz|bz2|xz|zst))$/i;

export function isArchiveName(name: string): boolean {
  return archiveExtension.test(name);
}

export function isArchive(item: Item): boolean {
  return item.kind === "file" && isArchiveName(item.name);
}

export function withoutArchiveExtension(name: string): string {
  return name.replace(archiveExtension, "") || name;
}

const signatures: [format: string, start: string][] = [
  ["ZIP", "PK\x03\x04"],
  ["gzip", "\x1F\x8B"],
  ["RAR", "Rar!\x1A"],
  ["7z", "7z\xBC\xAF"],
  ["bzip2", "BZh9"],
  ["xz", "\xFD7zXZ"],
  ["Zstandard", "\x28\xB5\x2F\xFD"],
  ["PDF", "%PDF-"],
  ["RTF", "{\\rtf"],
  ["Word", "\xD0\xCF\x11\xE0"],
  ["PNG", "\x89PNG"],
  ["JPEG", "\xFF\xD8\xFF"],
  ["AppleDouble", "\x00\x05\x16\x07"],
];

/** What a file really is, by its first bytes, whatever its name says. Undefined for text. */
export function sniffFormat(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 264));
  const format = signatures.find(([, start]) => head.startsWith(start))?.[0];
  return format ?? (/^ustar(?:\0| {2}\0)/.test(head.slice(257).padEnd(8, "\0")) ? "tar" : undefined);
}
