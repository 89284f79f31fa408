// The French of `--help`. The English stands beside each option in grader/cli/, and is the key here.
export const frenchHelp = {
  "Grades algorithm exercises in TypeScript and JavaScript: the answers, the rules and the cost.":
    "Corrige des exercices d’algorithmique en TypeScript et en JavaScript\u00a0: les réponses, les règles et le coût.",
  "(add --help for usage)": "(ajoutez --help pour l’aide)",
  "language of messages (default: the course's, else the system's)":
    "langue des messages (par défaut\u00a0: celle du cours, sinon celle du système)",
  "the course (default: the one in this folder, else the bundled one)":
    "le cours (par défaut\u00a0: celui de ce dossier, sinon celui fourni avec Motif)",
  "only this exercise; may be repeated, or list several with commas":
    "cet exercice seulement\u00a0; répétez l’option, ou séparez par des virgules",
  "It must be a whole number, 1 or more.": "Il faut un entier, au moins 1.",
  "It must be a number above 0.": "Il faut un nombre strictement positif.",
  "It must be a percentage, from 0 to 100.": "Il faut un pourcentage, de 0 à 100.",
  "It must be an exercise and its points, as in some-exercise=3.":
    "Il faut un exercice et ses points, comme mon-exercice=3.",
  "check one student's work": "vérifier le travail d’un étudiant",
  "files, a folder or zip of them, or exercise ids (default: this folder)":
    "des fichiers, leur dossier ou leur zip, ou des noms d’exercices (par défaut\u00a0: ce dossier)",
  "check every exercise, even one that has no file": "vérifier tous les exercices, même ceux qui n’ont pas de fichier",
  "print the results as JSON, and nothing else": "afficher les résultats en JSON, et rien d’autre",
  "write the feedback page and results.json there": "y écrire la page de correction et results.json",
  "check again whenever a file is saved": "revérifier à chaque enregistrement",
  "write a JUnit XML report": "écrire un rapport JUnit XML",
  "annotate the code and write the job summary, on GitHub Actions":
    "annoter le code et écrire le résumé de la tâche, sur GitHub Actions",
  "write Classroom 50's result.json": "écrire le result.json de Classroom 50",
  "\nWithout --exercise or --all, it checks the exercises whose files it finds.":
    "\nSans --exercise ni --all, Motif vérifie les exercices dont il trouve les fichiers.",
  "grade a class, and write its pages and marks": "corriger une classe, et écrire ses pages et ses notes",
  "an LMS download, or a folder with a folder or zip for each student (default: the work that --out holds)":
    "un téléchargement de la plateforme, ou un dossier avec un dossier ou un zip par étudiant (par défaut\u00a0: les travaux que garde --out)",
  "the assignment's folder; it remembers the options and the students":
    "le dossier du devoir\u00a0; il retient les options et les étudiants",
  "also write a report on work that looks copied; it changes no mark":
    "écrire aussi un rapport sur les travaux qui semblent copiés\u00a0; il ne change aucune note",
  "an exercise that the class also sends, and that is known not to count":
    "un exercice que la classe remet aussi, et qui ne compte pas",
  "leave one assignment out of one student's mean; may be repeated":
    "neutraliser un devoir pour un étudiant\u00a0; peut se répéter",
  "Later runs:": "Exécutions suivantes\u00a0:",
  "clear a remembered option, such as deadline, or all; may be repeated":
    "effacer une option retenue, comme deadline, ou toutes avec all\u00a0; peut se répéter",
  "keep every student whom the download lacks, even those taken out of that very folder":
    "garder tous les étudiants qui manquent au téléchargement, même ceux retirés de ce même dossier",
  "make the download the whole class, and drop the students whom it lacks":
    "faire du téléchargement toute la classe, et retirer les étudiants qui y manquent",
  "work this little late, such as 15m or 2h, is on time": "retard toléré sans pénalité, comme 15m ou 2h",
  "the most that --late-penalty takes off": "le plafond de --late-penalty",
  "later work earns 0; a time, or a length after the deadline such as 3d":
    "un travail remis plus tard vaut 0\u00a0; une date, ou une durée après la date limite, comme 3j",
  "whether 02/03/2026 has the day or the month first": "si 02/03/2026 commence par le jour (dmy) ou par le mois (mdy)",
  "students graded at once (default: one for each core)":
    "nombre d’étudiants corrigés à la fois (par défaut\u00a0: un par cœur)",
  "draws the hidden cases (default: the one that --out remembers, else a new secret one)":
    "tire les tests cachés (par défaut\u00a0: la graine que retient --out, sinon une nouvelle, secrète)",
  "Marks:": "Notes\u00a0:",
  "Lateness:": "Retards\u00a0:",
  "Many machines:": "Plusieurs machines\u00a0:",
  "your platform's worksheet or gradebook, or a class list, as CSV or .xlsx":
    "le formulaire ou le carnet de notes de votre plateforme, ou une liste de classe, en CSV ou .xlsx",
  "the column of the gradebook or the list that takes the marks":
    "la colonne du carnet ou de la liste qui reçoit les notes",
  "scale marks to this (default: the roster's maximum, else the points)":
    "ramener les notes sur ce total (par défaut\u00a0: le maximum du formulaire, sinon les points)",
  "an exercise's points, in place of the course's; may be repeated":
    "les points d’un exercice, à la place de ceux du cours\u00a0; peut se répéter",
  "your marks, comments and extensions (default: manual-marks.csv in --out)":
    "vos notes, commentaires et délais accordés (par défaut\u00a0: manual-marks.csv dans --out)",
  "give 0, not a blank, to students on the roster who sent nothing and have no mark":
    "mettre 0, et non une case vide, aux étudiants de la liste qui n’ont ni travail ni note",
  'such as "2026-03-02 23:59"': 'par exemple "2026-03-02 23:59"',
  "taken off the score for each day started": "retiré de la note pour chaque jour entamé",
  "of all times without an offset, such as Europe/Paris (default: this computer's)":
    "fuseau des heures qui n’en précisent pas, comme Europe/Paris (par défaut\u00a0: celui de cet ordinateur)",
  "hand students to `motif worker` processes through this Redis server":
    "confier les étudiants à des processus `motif worker`, par ce serveur Redis",
  "how long Redis, or every worker, may be away": "combien de temps Redis, ou tous les workers, peuvent rester absents",
  "\nExample:\n  motif grade download.zip --roster Grades.csv --out-of 20 --out marks":
    "\nExemple\u00a0:\n  motif grade devoirs.zip --roster Notes.csv --out-of 20 --out notes",
  "merge the marks of several assignments, with weights":
    "réunir les notes de plusieurs devoirs, avec des coefficients",
  "the --out folder of each assignment, as lab1 or, with a weight, lab1=2":
    "le dossier --out de chaque devoir, comme tp1 ou, avec un coefficient, tp1=2",
  "where to write term.csv and term.html": "où écrire term.csv et term.html",
  "scale term marks to this (default: the assignments' common scale, else 100)":
    "ramener les notes sur ce total (par défaut\u00a0: le total commun des devoirs, sinon 100)",
  "what an assignment with no work does to a student's term mark":
    "l’effet d’un devoir non rendu\u00a0: blank ne donne pas de note, zero le compte 0, skip le neutralise",
  "\nExample:\n  motif term lab1 lab2 exam=2 --out term":
    "\nExemple\u00a0:\n  motif term tp1 tp2 examen=2 --out semestre",
  "package the course for a hosted grader": "préparer le cours pour un correcteur hébergé",
  "write the zip for a Gradescope autograder": "écrire le zip d’un correcteur Gradescope",
  "the file to write": "le fichier à écrire",
  "draws the hidden cases (default: that of the zip being replaced, else a new secret one)":
    "tire les tests cachés (par défaut\u00a0: la graine du zip remplacé, sinon une nouvelle, secrète)",
  "how many seeds to try (default: 3)": "nombre de graines à essayer (par défaut\u00a0: 3)",
  "the assignment's autograder points (default: the exercises' points)":
    "les points du devoir dans Gradescope (par défaut\u00a0: ceux des exercices)",
  "write or update the students' kit, without the answers":
    "écrire ou mettre à jour le kit des étudiants, sans les réponses",
  "the folder to publish as a repository": "le dossier à publier comme dépôt",
  "\nOn an existing kit, it keeps the kit's language and every file that someone has edited.":
    "\nUn kit existant garde sa langue, et tous les fichiers que quelqu’un a modifiés.",
  "start a course of your own": "commencer votre propre cours",
  "its folder (default: this one)": "son dossier (par défaut\u00a0: celui-ci)",
  "in an existing course, only show editors where Motif's types are":
    "dans un cours existant, seulement indiquer aux éditeurs où sont les types de Motif",
  "list the course's exercises": "lister les exercices du cours",
  "print an array of objects, each with its id": "afficher un tableau d’objets, chacun avec son id",
  "add an exercise to your course, ready to edit": "ajouter à votre cours un exercice prêt à modifier",
  "its name, such as binary-search": "son nom, comme binary-search",
  "run your searches, and the references, on a real text":
    "lancer vos recherches, et celles de référence, sur un vrai texte",
  "your files, or their folder (default: this folder)": "vos fichiers, ou leur dossier (par défaut\u00a0: ce dossier)",
  "a text or FASTA file, gzipped or not": "un fichier texte ou FASTA, compressé par gzip ou non",
  "what to look for": "ce qu’il faut chercher",
  "run your searches only": "ne lancer que vos recherches",
  "count comparisons on the whole of a long text, however slow":
    "compter les comparaisons sur la totalité d’un long texte, même si c’est lent",
  "searches at once (default: one for each core)": "nombre de recherches à la fois (par défaut\u00a0: une par cœur)",
  "write a page with the chart: a .html file, or a folder for race.html":
    "écrire une page avec le graphique\u00a0: un fichier .html, ou un dossier pour race.html",
  "show an exercise's statement": "afficher l’énoncé d’un exercice",
  "the exercise, as `motif list` names it": "l’exercice, sous le nom que donne `motif list`",
  "print the file to start from instead": "afficher plutôt le fichier de départ",
  "replay your code on one input, beside the reference": "rejouer votre code sur une entrée, à côté de la référence",
  "the text": "le texte",
  "the pattern; may be repeated where the function takes several":
    "le motif\u00a0; peut se répéter si la fonction en prend plusieurs",
  "any other argument: a string as it is, anything else in JSON":
    "tout autre argument\u00a0: une chaîne telle quelle, le reste en JSON",
  "all the arguments, as a JSON array": "tous les arguments, dans un tableau JSON",
  "which function, where the exercise has several": "la fonction, si l’exercice en a plusieurs",
  "write a page to step through: a .html file, or a folder for trace.html":
    "écrire une page à parcourir pas à pas\u00a0: un fichier .html, ou un dossier pour trace.html",
  "\nWithout an input, it takes the statement's first example.":
    "\nSans entrée, Motif prend le premier exemple de l’énoncé.",
  "prove that a course passes right code and fails wrong code":
    "prouver qu’un cours accepte le code juste et refuse le code faux",
  "also check that small changes to each reference are caught":
    "vérifier aussi que de petites altérations de chaque référence sont détectées",
  "also try the hidden cases that this seed draws": "essayer aussi les tests cachés que tire cette graine",
  "exercises at once (default: one for each core)": "nombre d’exercices à la fois (par défaut\u00a0: un par cœur)",
  "print the findings as JSON, and nothing else": "afficher les constats en JSON, et rien d’autre",
  "print which references pass as which exercises, in Markdown":
    "afficher en Markdown quelles références passent pour quels exercices",
  "grade the students that `motif grade --queue` hands out":
    "corriger les étudiants que distribue `motif grade --queue`",
  "the Redis server, as redis://[user:password@]host[:port]":
    "le serveur Redis, sous la forme redis://[utilisateur:mot-de-passe@]hôte[:port]",
  "the course, the same as the teacher's (default: the one in this folder, else the bundled one)":
    "le cours, le même que celui de l’enseignant (par défaut\u00a0: celui de ce dossier, sinon celui fourni avec Motif)",
  "Exit codes:": "Codes de sortie\u00a0:",
  "done; for check and verify, everything passed": "terminé\u00a0; pour check et verify, tout est réussi",
  "something did not pass": "quelque chose n’est pas réussi",
  "wrong usage or unreadable input": "commande incorrecte ou entrée illisible",
  "a fault of the grader": "une panne du correcteur",
};

/** Commander's own words, which it does not translate. */
export const frenchCommander: [english: RegExp, french: string][] = [
  [/^Usage:/, "Utilisation\u00a0:"],
  [/^Commands:$/, "Commandes\u00a0:"],
  [/^(Arguments|Options):$/, "$1\u00a0:"],
  [/^display help for command$/, "afficher l’aide de la commande"],
  [/^output the version number$/, "afficher le numéro de version"],
  [/\(choices:/, "(au choix\u00a0:"],
  [/(?<=\(|, )default:/, "par défaut\u00a0:"],
  [/^error: unknown option/, "error: option inconnue"],
  [/^error: unknown command/, "error: commande inconnue"],
  [/^error: missing required argument/, "error: il manque l’argument"],
  [/^error: required option (.*) not specified/, "error: il manque l’option $1"],
  [/^error: option (.*) argument missing/, "error: l’option $1 demande une valeur"],
  [/^error: option (.*) argument (.*) is invalid\./, "error: la valeur $2 ne convient pas à l’option $1."],
  [/^error: option (.*) cannot be used with option/, "error: l’option $1 est incompatible avec"],
  [/^error: too many arguments.*Expected (\d+) arguments? but got (\d+)/, "error: trop d’arguments, $2 au lieu de $1"],
  [/^error:/, "erreur\u00a0:"],
  [/Allowed choices are/, "Les valeurs possibles sont"],
  [/\(Did you mean (?:one of )?(.*)\?\)/, "(Vouliez-vous dire $1\u00a0?)"],
];
