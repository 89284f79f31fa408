// Text from students and files, made safe to show.

const shortEscapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

// Controls, format characters, lone surrogates, and every space but the plain one.
const invisible = /[\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu;

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return (
    shortEscapes[character] ?? (code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`)
  );
}

/** Escapes what cannot be seen or could steer a terminal. Line breaks and tabs stay when `multiline` is set. */
export function visible(text: string, multiline = false): string {
  return text.replace(invisible, (character) =>
    multiline && (character === "\n" || character === "\t") ? character : escapeCharacter(character),
  );
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

// Controls but tab and line feed, lone surrogates, line separators, and whatever reorders the text around it.
const disruptive = /[^\P{Cc}\t\n]|[\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Gentler than `visible`, for prose: French spacing and the joiners in names stay as they are. */
export function readable(text: string): string {
  return text.replace(disruptive, (character) => visible(character));
}

/** Splits where the compiler does, so that line numbers agree. */
export function sourceLines(text: string): string[] {
  return text
    .replace(/^\ufeff/, "")
    .trimEnd()
    .split(/\r\n|[\n\r\u2028\u2029]/);
}

/** `2026-10-03T23:59:00+02:00` as `2026-10-03 23:59`: the time on the clock of the zone that it is written in. */
export function clockTime(iso: string): string {
  return iso.slice(0, 16).replace("T", " ");
}
