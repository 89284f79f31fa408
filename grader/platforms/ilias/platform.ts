import type { Platform } from "../platform.ts";
import { isIliasDownload, listIlias } from "./download.ts";
import { localized } from "./messages.ts";

export const ilias: Platform = {
  name: "ILIAS",
  download: { id: "ilias", name: localized((m) => m.download), recognises: isIliasDownload, list: listIlias },
};
