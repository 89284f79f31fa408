// TP 8 : recherche de motifs

function occur_check(texte, motif, position) {
  var j = 0;
  while (j < motif.length && texte.charAt(position + j) == motif.charAt(j)) j++;
  return j == motif.length;
}

function naive_search(texte, motif) {
  var trouvés = [];
  for (var i = 0; i + motif.length <= texte.length; i++) {
    if (occur_check(texte, motif, i)) trouvés.push(i);
  }
  return trouvés;
}

function bad_character_table(motif) {
  var décalages = new Array(256).fill(motif.length);
  for (var j = 0; j < motif.length - 1; j++) décalages[motif.charCodeAt(j)] = motif.length - 1 - j;
  return décalages;
}

function horspool(texte, motif) {
  var m = motif.length, décalages = bad_character_table(motif), trouvés = [];
  for (var i = 0; i + m <= texte.length; i += décalages[texte.charCodeAt(i + m - 1)]) {
    if (texte.substr(i, m) == motif) trouvés.push(i);
  }
  return trouvés;
}

// Même résultat, non ?
function kmp(texte, motif) {
  return naive_search(texte, motif);
}

console.log(horspool("un été déjà passé", "é"));
