import { decodeText, normalizeLineEnds } from "../base/decode.ts";
import { sniffFormat } from "./file-kinds.ts";
import { inKibibytes, limits } from "./limits.ts";
import { localized } from "./messages.ts";
import { type FileItem, Refusal } from "./tree.ts";

export function checkSize(bytes: number, most: number = limits.sourceBytes): void {
  if (bytes > most) throw new Refusal(localized((m) => m.fileTooLarge(inKibibytes(most))));
}

export async function readSourceText(file: FileItem, mostBytes: number = limits.sourceBytes): Promise<string> {
  checkSize(file.size(), mostBytes);
  const bytes = await file.bytes();
  const format = sniffFormat(bytes);
  if (format) throw new Refusal(localized((m) => m.notText(format)));
  const text = normalizeLineEnds(decodeText(bytes));
  // Old Windows tools end a file with Ctrl-Z.
  return text.endsWith("\x1A") ? text.slice(0, -1) : text;
}
