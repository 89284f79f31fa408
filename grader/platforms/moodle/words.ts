// The few words of other languages that a worksheet's shape cannot replace. All are matched once folded.
import { fold } from "../../marks/text.ts";

function anyOf(words: string): (text: string) => boolean {
  const known = new Set(words.split(",").map(fold));
  return (text) => known.has(fold(text));
}

/** What stands for a name where students are anonymous, and before the number in the worksheet. */
export const isParticipantWord = anyOf(
  `Participant, Teilnehmer, Teilnehmer/in, Teilnehmerin, Participante, Partecipante, Deelnemer, Deltagare, Deltager,
  Deltaker, Osallistuja, Uczestnik, Účastník, Участник, Учасник, Katılımcı, 参加者, 参与者, 參與者`,
);

export const isStatusHeading = anyOf(
  `Status, Statut, Estado, Estat, Stato, Stan, Stav, Stare, Tila, Állapot, Durum, Egoera, Статус, Состояние, Стан,
  Κατάσταση, ステータス, 状態, 状态, 狀態, 상태, الحالة, מצב`,
);

export const isGroupHeading = anyOf(
  `Group, Groupe, Gruppe, Grupo, Grup, Gruppo, Groep, Grupp, Grupa, Skupina, Ryhmä, Csoport, Группа, Група, Ομάδα,
  グループ, 小组, 群組, 그룹, المجموعة`,
);

export const isNo = anyOf(
  `No, Non, Nein, Nee, Não, Nej, Nei, Ne, Nie, Nem, Nu, Ei, Ez, Hayır, Tidak, Không, Нет, Ні, Не, Όχι, いいえ, 否, 아니오,
  아니요, لا, לא`,
);
