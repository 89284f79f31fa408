// What Motif knows of one learning platform. Each part is optional.
import type { Language, Localized } from "../base/language.ts";
import type { DownloadFormat } from "../intake/layout.ts";
import type { Student } from "../marks/enrol.ts";
import type { Roster, RosterFormat } from "../marks/roster.ts";
import type { ResultsByPerson } from "../marks/roster-marks.ts";

export interface Platform {
  /** As messages say it. */
  name: string;
  download?: Omit<DownloadFormat, "platform">;
  roster?: Omit<RosterFormat, "platform"> & { upload: MarksUpload };
  feedback?: FeedbackUpload;
}

/** A file of the output folder that the teacher takes back to the platform. */
export interface Upload {
  file: string;
  /** Beside its name, when `motif grade` lists what it wrote. */
  purpose: Localized;
  /** Under that list. */
  advice?: Localized;
}

/** The roster, filled in. */
export interface MarksUpload extends Upload {
  fill(roster: Roster, results: ResultsByPerson, language: Language): string | Uint8Array;
}

/** A zip of the students' pages. */
export interface FeedbackUpload extends Upload {
  /** The paths that a student's page takes in the zip; none where the platform could not deliver it. */
  pathsFor(student: Student, roster: Roster | undefined): string[];
  /** The notice about students of the platform's own download who have no path. */
  undeliverable(names: string, language: Language): string;
}
