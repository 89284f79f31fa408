import { existsSync, readFileSync } from "node:fs";
import { digest } from "../../base/digest.ts";
import { buildStamp } from "../../base/installation.ts";
import { once } from "../../base/once.ts";
import { type Course, CourseError, type Exercise, functionNames } from "../../course/course.ts";
import { contentDigest, publishedPackPath, readHidden } from "../../course/exercise-files.ts";
import type { Pool } from "../../sandbox/pool.ts";
import type { Program } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { compileAccepted } from "./answers.ts";
import { buildHiddenPack } from "./build-hidden.ts";
import { buildVisiblePack } from "./build-visible.ts";
import { cached } from "./cache.ts";
import {
  type HiddenPack,
  type PackedFunction,
  packFormat,
  type Rival,
  type TestSuite,
  toSuite,
  type VisiblePack,
} from "./pack.ts";
import { contendersOf, packRival } from "./probing.ts";

/** For runs that remember no seed of their own. It is public. */
export const defaultSeed = "motif";

/** A course's packs, each built or read once. Building takes a sandbox from the pool, so ask before holding one. */
export class Packs {
  private readonly judging = buildStamp().judging;
  private readonly digests = new Map<string, string>();
  private readonly visiblePacks = new Map<string, Promise<VisiblePack>>();
  private readonly knownRivals = new Map<string, Promise<Rival>>();
  private readonly prepared = new Map<string, Promise<TestSuite[]>>();

  constructor(
    readonly course: Course,
    private readonly pool: Pool,
  ) {}

  contentDigest(id: string): string {
    return once(this.digests, id, () => digest(this.judging, contentDigest(this.course, id)));
  }

  /** Changes with all that can bear on the exercise's verdicts, the solutions of its rivals included. */
  verdictDigest(exercise: Exercise): string {
    const definitions = this.isPublished(exercise)
      ? []
      : functionNames(exercise).map((name) => exercise.definition().functions[name]);
    const rivals = definitions.flatMap((definition) => contendersOf(this.course, exercise, definition));
    return digest([exercise, ...rivals.map((rival) => rival.exercise)].map(({ id }) => this.contentDigest(id)));
  }

  /** A student kit has the visible pack in place of the reference and the hidden tests. */
  isPublished({ id }: Exercise): boolean {
    return existsSync(publishedPackPath(this.course.folder, id));
  }

  visible(exercise: Exercise): Promise<VisiblePack> {
    const { course } = this;
    return once(this.visiblePacks, exercise.id, async () => {
      if (this.isPublished(exercise)) return readPublished(publishedPackPath(course.folder, exercise.id));
      const key = `${exercise.id}-${this.contentDigest(exercise.id)}`;
      return cached(key, () => this.pool.use((sandbox) => buildVisiblePack(sandbox, course, exercise)));
    });
  }

  /** The visible pack, with all that a kit cannot work out for itself. */
  async publishable(exercise: Exercise): Promise<VisiblePack> {
    const pack = await this.visible(exercise);
    const functions: PackedFunction[] = [];
    for (const packed of pack.functions) {
      const rivals =
        packed.rivals ?? (packed.probing && (await this.pool.use((sandbox) => this.rivals(sandbox, exercise, packed))));
      functions.push({ ...packed, rivals });
    }
    return { ...pack, functions };
  }

  /** One for each function of the exercise. */
  suites(exercise: Exercise, seed: string = defaultSeed): Promise<TestSuite[]> {
    return once(this.prepared, `${exercise.id} ${seed}`, async () => {
      const visible = await this.visible(exercise);
      const accepted = this.isPublished(exercise) ? undefined : await this.accepted(exercise);
      const hidden = accepted && (await this.hidden(exercise, visible, accepted, seed));
      return visible.functions.map((packed) => {
        const definition = exercise.definition().functions[packed.name];
        const suite = toSuite(definition, packed, hidden?.functions[packed.name]);
        if (!accepted) return suite;
        const simplify = (args: unknown[]): unknown[][] =>
          (definition.simplify ?? readHidden(this.course, exercise).functions[packed.name]?.simplify)?.(...args) ?? [];
        const findRivals = (sandbox: Sandbox): Promise<Rival[]> => this.rivals(sandbox, exercise, packed);
        return {
          ...suite,
          findRivals,
          reference: { program: accepted[0], accepted, simplify },
        };
      });
    });
  }

  /** The reference, then the accepted variants. */
  private accepted({ id }: Exercise): Promise<Program[]> {
    const key = `${id}-accepted-${this.contentDigest(id)}`;
    return cached(key, () => this.pool.use((sandbox) => compileAccepted(sandbox, this.course, id)));
  }

  private hidden(exercise: Exercise, visible: VisiblePack, programs: Program[], seed: string): Promise<HiddenPack> {
    const { course } = this;
    const key = `${exercise.id}-hidden-${digest(this.contentDigest(exercise.id), seed)}`;
    return cached(key, () =>
      this.pool.use((sandbox) => buildHiddenPack(sandbox, { course, exercise, visible, programs }, seed)),
    );
  }

  /** Right code never needs them, so they are built late, in the sandbox that the caller holds. */
  private async rivals(sandbox: Sandbox, exercise: Exercise, packed: PackedFunction): Promise<Rival[]> {
    const definition = exercise.definition().functions[packed.name];
    const rivals: Rival[] = [];
    for (const contender of contendersOf(this.course, exercise, definition)) {
      const { exercise: other, name, arity } = contender;
      // Exercises that share their probes share this work.
      const inputs = (packed.probing?.probes ?? []).map(({ args }) => args.slice(0, arity));
      const key = `${other.id}-rival-${digest(this.contentDigest(other.id), name, inputs)}`;
      const build = (): Promise<Rival> => sandbox.atNoCost(() => packRival(sandbox, this.course, contender, inputs));
      rivals.push(await once(this.knownRivals, key, () => cached(key, build)));
    }
    return rivals;
  }
}

function parsedOrNothing(text: string): Partial<VisiblePack> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A kit has no reference, so it cannot build its packs again. */
function readPublished(path: string): VisiblePack {
  const { format = packFormat, functions } = parsedOrNothing(readFileSync(path, "utf8")) ?? {};
  if (format !== packFormat) throw new CourseError(`${path} was written by a newer Motif.`);
  if (!Array.isArray(functions) || functions.length === 0)
    throw new CourseError(`${path} is damaged. Restore it from the kit as it was handed out.`);
  return { format, functions };
}
