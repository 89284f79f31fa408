import { digest } from "../../base/digest.ts";
import { fold } from "../../marks/text.ts";

const reservedOnWindows = /^(con|prn|aux|nul|(com|lpt)\d)$/;

/**
 * Lower-case ASCII, so that no file system takes two for one. It depends on no other student, so a link keeps
 * working as the class grows.
 */
export function pagePath({ id, name }: { id: string; name: string }): string {
  const words = fold(name).match(/[a-z0-9]+/g) ?? ["student"];
  const slug = words.join("-").slice(0, 48);
  return `students/${slug === id && !reservedOnWindows.test(slug) ? slug : `${slug}_${digest(id).slice(0, 8)}`}.html`;
}
