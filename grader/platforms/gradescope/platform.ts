// Gradescope's export of submissions. Marks reach it through its autograder, which `motif export` writes.
import type { Platform } from "../platform.ts";
import { isGradescope, listGradescope } from "./download.ts";
import { localized } from "./messages.ts";

export const gradescope: Platform = {
  name: "Gradescope",
  download: { id: "gradescope", name: localized((m) => m.download), recognises: isGradescope, list: listGradescope },
};
