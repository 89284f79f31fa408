import { defineMessages } from "../../base/language.ts";

import { limits } from "../../sandbox/limits.ts";

interface Growth {
  measure: "comparisons" | "steps";
  from: number;
  to: number;
  growth: number;
  allowed: number;
}

const inEnglish = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");
const inFrench = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, "\u202f");

export const verdictMessages = defineMessages({
  en: {
    passed: (hasBudget: boolean): string =>
      hasBudget ? "Every answer is right, at the cost expected." : "Every answer is right.",
    wrongAnswer: (name: string): string => `${name} returns a wrong answer.`,
    threw: (name: string, error?: string): string =>
      error ? `${name} throws an error: ${error}` : `${name} throws an error.`,
    limits: {
      steps: (name: string): string => `${name} ran out of steps and was stopped: a loop probably never ends.`,
      depth: (name: string): string => `${name} went too many calls deep: a recursion probably never ends.`,
      memory: (name: string): string => `${name} ran out of memory and was stopped.`,
      output: (name: string): string => `${name} returns a value far too large to be the answer.`,
      time: (name: string): string => `${name} took too long and was stopped.`,
    },
    stopped: {
      part: (name: string): string =>
        `${name} took too long and was stopped: one call may take ${limits.callSeconds} seconds.`,
      whole: (name: string): string =>
        `${name} took too long over all its tests and was stopped: an exercise may take ${limits.exerciseSeconds} seconds, and a whole submission ${limits.studentSeconds}.`,
      memory: (name: string): string => `${name} ran out of memory and was stopped.`,
    },
    topLevelCode: "The code outside your functions",
    brokeRule: (name: string, used: string, rule: string): string => `${name} breaks a rule by using ${used}. ${rule}`,
    noDynamicCode: "Code may not be made from a string.",
    syntaxError: (error: string): string => `The file has a syntax error: ${error}`,
    typeError: (error: string): string => `The file has a type error, and this course requires right types: ${error}`,
    notCompiled: (cause: string): string => `The file is past a limit, and was not run: ${cause}`,
    typeCheckStopped: "Checking the types took too long, or could not be finished.",
    notExplained: "Motif could not work out the details of this verdict. The verdict itself stands.",
    unresolvedImport: (specifier: string): string =>
      `The import of ${specifier} finds nothing. Only your own files can be imported.`,
    noFunction: (name: string, declared: string[]): string =>
      `The file has no function named ${name}.${declared.length > 0 ? ` It declares: ${declared.join(", ")}.` : ""}`,
    onHiddenInput: "This happens on a hidden input, which cannot be shown.",
    overBudget: (name: string): string =>
      `${name} gives right answers, but not at the cost of the algorithm asked for.`,
    overBudgetOn: (name: string, family: string, { measure, from, to, growth, allowed }: Growth): string =>
      `${name} gives right answers, but costs too much on ${family}. From size ${inEnglish(from)} to ${inEnglish(to)} it takes ${inEnglish(growth)} more ${measure}, and the budget is ${inEnglish(allowed)}.`,
    overBudgetOnHidden: (name: string, family: string): string =>
      `${name} is within budget on the inputs that you can see, but costs too much on hidden ones of the same kind. They are like this one, in other sizes: ${family}.`,
    stoppedOnFamily: (name: string, family: string): string =>
      `${name} gives right answers on small inputs, but had to be stopped on ${family}.`,
    tooHeavy: (name: string, call: string): string =>
      `${name} gives right answers on small inputs, but is too slow for ${call}.`,
    notAttempted: "Not started: the file is still the stub, or empty.",
    missing: (file: string): string => `No file was found for this exercise. Name it ${file}.`,
    graderError: "Motif could not grade this exercise. The fault is not yours, and it does not count as a zero.",
    otherCandidates: (chosen: string, others: string[], reason: string): string =>
      `${chosen} was graded, and not ${others.join(", ")}: ${reason}.`,
    preferred: {
      attempt: "its path names it as the latest attempt",
      named: "a file named after the exercise comes first",
      folder: "folders such as old or dist come last",
      name: "the file whose name is closest to the expected one comes first",
      functions: "it has more of the exercise’s functions",
      extension: "a file of code comes before a .txt file",
      source: "a source file comes before one that may be compiled from it",
      depth: "the file nearest the top of the submission comes first",
      copy: "it is the copy with the highest number",
      number: "its path has the highest number",
      alphabet: "nothing shows which is the latest, so the first in alphabetical order was taken",
    },
    review: {
      "none-seen":
        "No comparison of characters was seen on inputs that call for some, so only the steps were judged there. Check that this is the algorithm asked for.",
      "not-traceable":
        "The comparisons could not be counted, so only the steps were judged. Check that this is the algorithm asked for.",
      "fails-at-other-sizes":
        "It fails on a hidden cost input of another size. The exercise does not say which inputs are allowed, so check whether the fault is the student’s.",
      watchdog:
        "It was stopped by processor time or memory, which depend on the machine, and not by the count of steps.",
      notCompiled: "It was too much for the compiler and was not run, so it may be right.",
    },
    hints: {
      keepsState:
        "State is kept between calls: what one call leaves behind changes the next answer. Declare your variables inside the function.",
      printsOnly: "The function prints its result and does not return it. Only the returned value is graded.",
      returnsNothing: "The function returns nothing. Is a return statement missing?",
      failsOnLoad: "This happens while the file loads, before any test. Look at the lines outside your functions.",
      stillStub: (name: string): string => `${name} is still the stub: it remains to be written.`,
    },
  },
  fr: {
    passed: (hasBudget) =>
      hasBudget ? "Toutes les réponses sont justes, au coût attendu." : "Toutes les réponses sont justes.",
    wrongAnswer: (name) => `${name} renvoie une réponse fausse.`,
    threw: (name, error) => (error ? `${name} lève une erreur\u00a0: ${error}` : `${name} lève une erreur.`),
    limits: {
      steps: (name) => `${name} a épuisé son nombre d’étapes\u00a0: une boucle ne se termine sans doute jamais.`,
      depth: (name) => `${name} empile trop d’appels\u00a0: une récursion ne se termine sans doute jamais.`,
      memory: (name) => `${name} a épuisé la mémoire disponible.`,
      output: (name) => `${name} renvoie une valeur bien trop grande pour être la réponse.`,
      time: (name) => `${name} a pris trop de temps, et son exécution a été interrompue.`,
    },
    stopped: {
      part: (name) =>
        `${name} a pris trop de temps, et son exécution a été interrompue\u00a0: un appel peut durer ${limits.callSeconds} secondes.`,
      whole: (name) =>
        `${name} a pris trop de temps sur l’ensemble de ses tests\u00a0: un exercice peut durer ${limits.exerciseSeconds} secondes, et un rendu entier ${limits.studentSeconds}.`,
      memory: (name) => `${name} a épuisé la mémoire disponible.`,
    },
    topLevelCode: "Le code situé hors de vos fonctions",
    brokeRule: (name, used, rule) => `${name} enfreint une règle en utilisant ${used}. ${rule}`,
    noDynamicCode: "Il est interdit de fabriquer du code à partir d’une chaîne.",
    syntaxError: (error) => `Le fichier contient une erreur de syntaxe\u00a0: ${error}`,
    typeError: (error) =>
      `Le fichier contient une erreur de type, et ce cours exige des types corrects\u00a0: ${error}`,
    notCompiled: (cause) => `Le fichier dépasse une limite et n’a pas été exécuté\u00a0: ${cause}`,
    typeCheckStopped: "La vérification des types prenait trop de temps, ou n’a pas pu aboutir.",
    notExplained: "Motif n’a pas pu détailler ce verdict. Le verdict lui-même reste valable.",
    unresolvedImport: (specifier) =>
      `L’import de ${specifier} n’aboutit pas. Vous ne pouvez importer que vos propres fichiers.`,
    noFunction: (name, declared) =>
      `Le fichier ne contient aucune fonction nommée ${name}.${declared.length > 0 ? ` Il déclare\u00a0: ${declared.join(", ")}.` : ""}`,
    onHiddenInput: "Cela se produit sur une entrée cachée, qui ne peut pas être montrée.",
    overBudget: (name) => `${name} donne les bonnes réponses, mais pas au coût de l’algorithme demandé.`,
    overBudgetOn: (name, family, { measure, from, to, growth, allowed }) =>
      `${name} donne les bonnes réponses, mais coûte trop cher sur ${family}. De la taille ${inFrench(from)} à la taille ${inFrench(to)}, il lui faut ${inFrench(growth)} ${measure === "steps" ? "étapes" : "comparaisons"} de plus, pour un budget de ${inFrench(allowed)}.`,
    overBudgetOnHidden: (name, family) =>
      `${name} respecte le budget sur les entrées que vous voyez, mais coûte trop cher sur des entrées cachées du même genre. Elles ressemblent à celle-ci, dans d’autres tailles\u00a0: ${family}.`,
    stoppedOnFamily: (name, family) =>
      `${name} donne les bonnes réponses sur de petites entrées, mais il a fallu l’interrompre sur ${family}.`,
    tooHeavy: (name, call) =>
      `${name} donne les bonnes réponses sur de petites entrées, mais n’arrive pas au bout de ${call}.`,
    notAttempted: "Pas commencé\u00a0: le fichier est vide, ou c’est encore le squelette fourni.",
    missing: (file) => `Aucun fichier n’a été trouvé pour cet exercice. Nommez-le ${file}.`,
    graderError:
      "Motif n’a pas pu corriger cet exercice. Vous n’y êtes pour rien, et cela ne compte pas comme un zéro.",
    otherCandidates: (chosen, others, reason) =>
      `C’est ${chosen} qui a été corrigé, et non ${others.join(", ")}\u00a0: ${reason}.`,
    preferred: {
      attempt: "son chemin le désigne comme la dernière tentative",
      named: "un fichier qui porte le nom de l’exercice passe en premier",
      folder: "les dossiers comme ancien ou dist passent en dernier",
      name: "le fichier dont le nom est le plus proche du nom attendu passe en premier",
      functions: "il contient davantage de fonctions de l’exercice",
      extension: "un fichier de code passe avant un fichier .txt",
      source: "un fichier source passe avant celui qui en est peut-être compilé",
      depth: "le fichier le plus proche de la racine du rendu passe en premier",
      copy: "c’est la copie qui a le plus grand numéro",
      number: "son chemin a le plus grand numéro",
      alphabet: "rien n’indique le plus récent, donc le premier dans l’ordre alphabétique a été retenu",
    },
    review: {
      "none-seen":
        "Aucune comparaison de caractères n’a été observée sur des entrées qui en demandent\u00a0: seules les étapes y ont été jugées. Vérifiez qu’il s’agit de l’algorithme demandé.",
      "not-traceable":
        "Les comparaisons n’ont pas pu être comptées\u00a0: seules les étapes ont été jugées. Vérifiez qu’il s’agit de l’algorithme demandé.",
      "fails-at-other-sizes":
        "Le code échoue sur une entrée de coût cachée, d’une autre taille. L’exercice ne dit pas quelles entrées sont permises\u00a0: vérifiez si la faute vient de l’étudiant.",
      watchdog:
        "L’arrêt vient du temps de calcul ou de la mémoire, qui dépendent de la machine, et non du nombre d’étapes.",
      notCompiled: "Le code dépasse les limites du compilateur et n’a pas été exécuté\u00a0: il est peut-être juste.",
    },
    hints: {
      keepsState:
        "Un état est conservé entre les appels\u00a0: ce que laisse un appel fausse la réponse suivante. Déclarez vos variables dans la fonction.",
      printsOnly: "La fonction affiche son résultat sans le renvoyer. Seule la valeur renvoyée est corrigée.",
      returnsNothing: "La fonction ne renvoie rien. Manque-t-il un return\u00a0?",
      failsOnLoad:
        "Cela se produit au chargement du fichier, avant tout test. Regardez les lignes situées hors de vos fonctions.",
      stillStub: (name) => `${name} est encore le squelette fourni\u00a0: il reste à l’écrire.`,
    },
  },
});

export type VerdictMessages = (typeof verdictMessages)["en"];
