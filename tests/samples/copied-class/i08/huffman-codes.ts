export function huffmanCodes(text: string): Map<string, string>
{
    var dicRetour = new Map<string, string>();
    var aLettres: string[] = new Array();
    var aPoids: number[] = new Array();

    //Compter les lettres
    for (var i = 0; i < text.length; i++)
    {
        var iIndex = aLettres.indexOf(text[i]);
        if (iIndex == -1)
        {
            aLettres.push(text[i]);
            aPoids.push(1);
        }
        else
        {
            aPoids[iIndex]++;
        }
    }

    if (aLettres.length == 1)
    {
        dicRetour.set(aLettres[0], "0");
        return dicRetour;
    }

    //Fusionner
    while (aLettres.length > 1)
    {
        var iMin1 = aPoids.indexOf(Math.min(...aPoids));
        var sGroupe1 = aLettres.splice(iMin1, 1)[0];
        var iPoids1 = aPoids.splice(iMin1, 1)[0];
        var iMin2 = aPoids.indexOf(Math.min(...aPoids));

        AjouterBit(dicRetour, sGroupe1, "0");
        AjouterBit(dicRetour, aLettres[iMin2], "1");

        aLettres[iMin2] += sGroupe1;
        aPoids[iMin2] += iPoids1;
    }
    return dicRetour;
}

function AjouterBit(dic: Map<string, string>, sGroupe: string, sBit: string)
{
    for (var i = 0; i < sGroupe.length; i++)
    {
        if (dic.has(sGroupe[i]))
        {
            dic.set(sGroupe[i], sBit + dic.get(sGroupe[i]));
        }
        else
        {
            dic.set(sGroupe[i], sBit);
        }
    }
}
