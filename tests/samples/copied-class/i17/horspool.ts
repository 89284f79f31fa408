// Labo recherche de chaînes - numéro 2
export function horspool(text: string, pattern: string): number[] {
   const resultats: Array<number> = [];
   const taille = pattern.length;

   if (text === "") return resultats;

   // les bonds possibles
   const bonds: Array<number> = [];
   for (let x = 0; x < taille - 1; x++) bonds[pattern.charCodeAt(x)] = taille - 1 - x;

   // fin = le bout de la fenêtre
   let fin = taille - 1;
   while (fin < text.length) {
      let x = fin;
      let y = taille - 1;
      while (y > 0 && text[x] === pattern[y]) {
         x--;
         y--;
      }
      if (y === 0) resultats.push(x); // rendu au début, donc trouvé

      fin += bonds[text.charCodeAt(fin)] || taille;
   }
   return resultats;
}
