// back[n] = bord du préfixe de longueur n (case 0 pas utilisée)
function getBack(w: string): number[]
{
    const back = [0,0];
    let size = 0;

    while (back.length <= w.length)
    {
        const ch = w[back.length-1];
        if (ch === w[size])
        {
            size += 1;
            back.push(size);
        }
        else if (size === 0)
        {
            back.push(0);
        }
        else
        {
            size = back[size];
        }
    }

    return back;
}

export function kmp(source: string, word: string): number[]
{
    const answers: number[] = [];
    const back = getBack(word);
    let seen = 0;
    let good = 0;

    for (const ch of source)
    {
        seen += 1;
        while (good !== 0 && ch !== word[good])
        {
            good = back[good];
        }

        if (ch !== word[good])
        {
            continue;
        }

        good += 1;
        if (good === word.length)
        {
            answers.push(seen-good);
            // on ne repart pas de zéro !
            good = back[good];
        }
    }

    return answers;
}
