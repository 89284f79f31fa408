// Labo recherche de chaînes - numéro 3
export function kmp(text: string, pattern: string): number[] {
   const resultats: Array<number> = [];
   const taille = pattern.length;

   // fonction d'échec (vue au cours)
   const echec: Array<number> = Array(taille).fill(0);
   let x = 1;
   let y = 0;
   while (x < taille) {
      if (pattern[x] === pattern[y]) {
         echec[x] = y + 1;
         x++;
         y++;
      }
      else if (y > 0) y = echec[y - 1];
      else x++;
   }

   // même affaire mais avec le texte
   x = 0;
   y = 0;
   while (x < text.length) {
      if (text[x] === pattern[y]) {
         if (y === taille - 1) {
            resultats.push(x - y);
            y = echec[y];
         }
         else y++;
         x++;
      }
      else if (y > 0) y = echec[y - 1];
      else x++;
   }
   return resultats;
}
