export function horspool(text: string, pattern: string): number[]
{
    var listeRetour: number[] = new Array();
    var iLongTexte = text.length;
    var iLongPatron = pattern.length;

    //Table ASCII
    var aDecalage: number[] = new Array(128);
    for (var i = 0; i < 128; i++)
    {
        aDecalage[i] = iLongPatron;
    }
    for (var i = 0; i < iLongPatron - 1; i++)
    {
        aDecalage[pattern.charCodeAt(i)] = iLongPatron - i - 1;
    }

    //Recherche
    var iPos = 0;
    while (iPos < iLongTexte - iLongPatron + 1)
    {
        var j = iLongPatron - 1;
        while (j > -1 && text[iPos + j] == pattern[j])
        {
            j--;
        }
        if (j == -1)
        {
            listeRetour.push(iPos);
        }
        iPos = iPos + aDecalage[text.charCodeAt(iPos + iLongPatron - 1)];
    }
    return listeRetour;
}
