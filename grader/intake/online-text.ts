import { decodeText } from "../base/decode.ts";
import type { ItemAtPath } from "./collect.ts";
import { limits } from "./limits.ts";
import { checkSize } from "./source-text.ts";
import type { FileItem } from "./tree.ts";

/** What a student typed in the LMS's editor, as a text file. Like any `.txt`, it is graded if it reads as code. */
export function onlineText(page: FileItem): ItemAtPath {
  const name = "online-text.txt";
  const bytes = async (): Promise<Uint8Array> => {
    checkSize(page.size(), limits.documentBytes);
    const text = Buffer.from(await textOf(decodeText(await page.bytes())));
    checkSize(text.length);
    return text;
  };
  // Colours and pasted pictures make a page far larger than its text.
  const size = (): number => Math.min(page.size(), limits.sourceBytes);
  return { item: { kind: "file", name, size, bytes }, path: name };
}

async function textOf(html: string): Promise<string> {
  const { decodeHTML } = await import("entities/decode");
  const body = html.slice(Math.max(0, html.search(/<body\b/i)));
  // Where there are code blocks, the rest is prose.
  const blocks = Array.from(body.matchAll(/<pre\b[^<>]*>([\s\S]*?)(?:<\/pre>|$)/gi), (block) => block[1]);
  const text = (blocks.length > 0 ? blocks.join("\n") : body.replace(/^[\s\S]*?<\/h1>/i, ""))
    .replace(/(?:<br\b[^<>]*>|<\/(?:p|div|li|tr|h\d)>)\r?\n?/gi, "\n")
    .replace(/<[a-z/!][^<>]*>/gi, "");
  return decodeHTML(text).replaceAll("\xA0", " ");
}
