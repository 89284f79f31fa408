import type { Platform } from "../platform.ts";
import { isCanvasDownload, listCanvas } from "./download.ts";
import { localized } from "./messages.ts";
import { canvasHeadings, isCanvasGradebook, readCanvasGradebook } from "./roster.ts";
import { fillCanvasGradebook } from "./upload.ts";

export const canvas: Platform = {
  name: "Canvas",
  download: { id: "canvas", name: localized((m) => m.download), recognises: isCanvasDownload, list: listCanvas },
  roster: {
    description: localized((m) => m.roster),
    headings: canvasHeadings,
    recognises: isCanvasGradebook,
    read: readCanvasGradebook,
    upload: { file: "canvas-gradebook.csv", purpose: localized((m) => m.gradebook), fill: fillCanvasGradebook },
  },
};
