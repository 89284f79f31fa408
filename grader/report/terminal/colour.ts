import picocolors from "picocolors";

export type Palette = ReturnType<typeof picocolors.createColors>;

/** picocolors' own guess turns colour on under CI and on Windows, even in a pipe. */
export function supportsColour(stream: { isTTY?: boolean }): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

export function palette(colour: boolean): Palette {
  return picocolors.createColors(colour);
}
