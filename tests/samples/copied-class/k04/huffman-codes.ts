abstract class Knoten
{
	public gewicht: number = 0;
	public abstract sammle(pfad: string, ziel: Map<string, string>): void;
}

class Blatt extends Knoten
{
	private zeichen: string;

	constructor(zeichen: string)
	{
		super();
		this.zeichen = zeichen;
	}

	public sammle(pfad: string, ziel: Map<string, string>): void
	{
		ziel.set(this.zeichen, pfad.length === 0 ? "0" : pfad);
	}
}

class InnererKnoten extends Knoten
{
	private links: Knoten;
	private rechts: Knoten;

	constructor(links: Knoten, rechts: Knoten)
	{
		super();
		this.links = links;
		this.rechts = rechts;
		this.gewicht = links.gewicht + rechts.gewicht;
	}

	public sammle(pfad: string, ziel: Map<string, string>): void
	{
		this.links.sammle(pfad + "0", ziel);
		this.rechts.sammle(pfad + "1", ziel);
	}
}

/**
 * @returns the code table, empty for the empty text
 */
export function huffmanCodes(text: string): Map<string, string>
{
	const blaetter: Map<string, Blatt> = new Map();
	for (const zeichen of text)
	{
		if (!blaetter.has(zeichen))
		{
			blaetter.set(zeichen, new Blatt(zeichen));
		}
		blaetter.get(zeichen)!.gewicht++;
	}

	const wald: Array<Knoten> = Array.from(blaetter.values());
	while (wald.length >= 2)
	{
		// descending, so the lightest are at the end
		wald.sort((x: Knoten, y: Knoten) => y.gewicht - x.gewicht);
		wald.push(new InnererKnoten(wald.pop()!, wald.pop()!));
	}

	const tabelle: Map<string, string> = new Map();
	wald[0]?.sammle("", tabelle);
	return tabelle;
}
