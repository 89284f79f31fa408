export function naiveSearch(text: string, pattern: string): number[]
{
    var listeRetour: number[] = new Array();
    var iLongTexte = text.length;
    var iLongPatron = pattern.length;

    for (var i = 0; i < iLongTexte - iLongPatron + 1; i++)
    {
        var iNbPareil = 0;
        for (var j = 0; j < iLongPatron; j++)
        {
            if (text[i + j] == pattern[j])
            {
                iNbPareil++;
            }
        }
        if (iNbPareil == iLongPatron)
        {
            listeRetour.push(i);
        }
    }
    return listeRetour;
}
