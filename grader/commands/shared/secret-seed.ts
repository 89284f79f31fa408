import { randomBytes } from "node:crypto";

/** In hexadecimal, so that it can be typed after --seed in any shell. */
export function drawSeed(): string {
  return randomBytes(16).toString("hex");
}
