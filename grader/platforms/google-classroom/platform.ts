import { filledListFile, fillList } from "../../marks/fill-list.ts";
import type { Platform } from "../platform.ts";
import { localized } from "./messages.ts";
import { classroomHeadings, isClassroomHeader, readClassroomSheet } from "./roster.ts";

export const googleClassroom: Platform = {
  name: "Google Classroom",
  roster: {
    description: localized((m) => m.roster),
    headings: classroomHeadings,
    isHeader: isClassroomHeader,
    recognises: ({ header, rows }) =>
      isClassroomHeader(
        header,
        rows.map(({ cells }) => cells),
      ),
    read: readClassroomSheet,
    upload: { file: filledListFile, purpose: localized((m) => m.filledSheet), fill: fillList },
  },
};
