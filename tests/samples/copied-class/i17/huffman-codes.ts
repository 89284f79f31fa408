// Labo - numéro 4
// marche avec l'exemple mais pas tous les tests
export function huffmanCodes(text: string): Map<string, string> {
   const resultats = new Map<string, string>();
   const frequences = new Map<string, number>();

   for (let x = 0; x < text.length; x++) {
      const avant = frequences.get(text[x]);
      if (avant) frequences.set(text[x], avant + 1);
      else frequences.set(text[x], 1);
   }

   // la plus fréquente en premier : 0, 10, 110...
   const ordre = Array.from(frequences.entries()).sort((a, b) => b[1] - a[1]);
   for (let x = 0; x < ordre.length; x++) {
      let code = "1".repeat(x);
      if (x < ordre.length - 1 || x === 0) code += "0";
      resultats.set(ordre[x][0], code);
   }
   return resultats;
}
