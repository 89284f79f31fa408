export function kmp(text: string, pattern: string): number[]
{
    var listeRetour: number[] = new Array();
    var aEchec = CreerTableEchec(pattern);
    var iNbPareil = 0;

    //Recherche
    for (var i = 0; i < text.length; i++)
    {
        if (text[i] != pattern[iNbPareil] && iNbPareil > 0)
        {
            iNbPareil = aEchec[iNbPareil - 1];
        }
        if (text[i] == pattern[iNbPareil])
        {
            iNbPareil++;
        }
        if (iNbPareil == pattern.length)
        {
            listeRetour.push(i - (pattern.length - 1));
            iNbPareil = aEchec[iNbPareil - 1];
        }
    }
    return listeRetour;
}

function CreerTableEchec(sPatron: string): number[]
{
    var aEchec: number[] = new Array(sPatron.length);
    aEchec[0] = 0;
    for (var i = 1; i < sPatron.length; i++)
    {
        if (sPatron[i] == sPatron[aEchec[i - 1]])
        {
            aEchec[i] = aEchec[i - 1] + 1;
        }
        else
        {
            aEchec[i] = 0;
        }
    }
    return aEchec;
}
