import { defineMessages, localizer } from "../../base/language.ts";

export const brightspaceMessages = defineMessages({
  en: {
    download: "Brightspace download",
    roster: "a Brightspace gradebook",
    noKeys: (file: string) =>
      `${file} lacks the column "OrgDefinedId" or "Username", which Brightspace needs. Export the grades again.`,
    noKey: "neither OrgDefinedId nor Username is filled in, and Brightspace needs one.",
    derived: "it is a total, a text or a symbol, and takes no points.",
    notNumeric: "it is not a numeric grade item.",
    noMaximum:
      "its heading does not state the maximum. Export the grades again, or end the heading as in <Numeric MaxPoints:20>.",
    gradebook: "import in Brightspace's Grades",
  },
  fr: {
    download: "téléchargement Brightspace",
    roster: "un carnet Brightspace",
    noKeys: (file) =>
      `Il manque à ${file} la colonne « OrgDefinedId » ou « Username », exigée par Brightspace. Exportez à nouveau les notes.`,
    noKey: "ni OrgDefinedId ni Username n’est rempli, alors que Brightspace exige l’un des deux.",
    derived: "c’est un total, un texte ou un symbole, qui ne reçoit pas de points.",
    notNumeric: "ce n’est pas un élément de note numérique.",
    noMaximum:
      "son en-tête ne donne pas la note maximale. Exportez à nouveau les notes, ou terminez l’en-tête comme dans <Numeric MaxPoints:20>.",
    gradebook: "à importer dans les notes de Brightspace",
  },
});

export const localized = localizer(brightspaceMessages);
