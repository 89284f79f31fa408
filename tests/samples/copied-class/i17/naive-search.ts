// Labo recherche de chaînes - numéro 1
export function naiveSearch(text: string, pattern: string): number[] {
   const resultats: Array<number> = [];

   if (text === "") return resultats; // rien à chercher

   for (let x = 0; x <= text.length - pattern.length; x++) {
      let pareil = true;
      let y = 0;
      do {
         pareil = text[x + y] === pattern[y];
         y++;
      } while (pareil && y < pattern.length);

      if (pareil) resultats.push(x);
   }
   return resultats;
}
