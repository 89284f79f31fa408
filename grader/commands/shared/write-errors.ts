import { UsageError } from "../../base/errors.ts";
import { errorCode } from "../../base/files.ts";
import type { Language } from "../../base/language.ts";
import { commandMessages } from "./messages.ts";

/** Turns the file system's refusals into messages for the teacher; other errors stay as they are. */
export function explainWriteError(error: unknown, folder: string, language: Language): unknown {
  const messages = commandMessages[language];
  const code = errorCode(error) ?? "";
  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(code)) return new UsageError(messages.diskFull(folder));
  if (!["EACCES", "EPERM", "EBUSY", "EROFS", "ENOTDIR", "EEXIST", "EISDIR"].includes(code)) return error;
  const { dest, path } = error as { dest?: string; path?: string };
  return new UsageError(messages.cannotWrite(dest ?? path ?? folder, code));
}
