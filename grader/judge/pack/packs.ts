import { existsSync, readFileSync } from "node:fs";
import { digest } from "../../base/digest.ts";
import { buildStamp } from "../../base/installation.ts";
import { type Course, CourseError, type Exercise } from "../../course/course.ts";
import { contentDigest, publishedPackPath, readHidden } from "../../course/exercise-files.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { buildHiddenPack, buildVisiblePack } from "./build.ts";
import { cached } from "./cache.ts";
import { type HiddenPack, packFormat, type TestSuite, toSuite, type VisiblePack } from "./pack.ts";

export const defaultSeed = "motif";

function remember<Value>(known: Map<string, Value>, key: string, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/** A course's packs, each built or read once. Building takes a sandbox from the pool, so ask before holding one. */
export class Packs {
  private readonly judging = buildStamp().judging;
  private readonly digests = new Map<string, string>();
  private readonly visiblePacks = new Map<string, Promise<VisiblePack>>();
  private readonly prepared = new Map<string, Promise<TestSuite[]>>();

  constructor(
    readonly course: Course,
    private readonly pool: Pool,
  ) {}

  contentDigest(id: string): string {
    return remember(this.digests, id, () => digest(this.judging, contentDigest(this.course, id)));
  }

  /** A student kit has the visible pack in place of the reference and the hidden tests. */
  isPublished({ id }: Exercise): boolean {
    return existsSync(publishedPackPath(this.course.folder, id));
  }

  visible(exercise: Exercise): Promise<VisiblePack> {
    const { course } = this;
    return remember(this.visiblePacks, exercise.id, async () => {
      if (this.isPublished(exercise)) return readPublished(publishedPackPath(course.folder, exercise.id));
      const key = `${exercise.id}-${this.contentDigest(exercise.id)}`;
      return cached(key, () => this.pool.use((sandbox) => buildVisiblePack(sandbox, course, exercise)));
    });
  }

  /** One for each function of the exercise. */
  suites(exercise: Exercise, seed: string = defaultSeed): Promise<TestSuite[]> {
    return remember(this.prepared, `${exercise.id} ${seed}`, async () => {
      const { functions } = await this.visible(exercise);
      const hidden = this.isPublished(exercise) ? undefined : await this.hidden(exercise, seed);
      return functions.map((packed) => {
        const definition = exercise.definition().functions[packed.name];
        const simplify = (args: unknown[]): unknown[][] =>
          (definition.simplify ?? readHidden(this.course, exercise).functions[packed.name]?.simplify)?.(...args) ?? [];
        const reference = hidden && { program: hidden.reference, simplify };
        return { ...toSuite(definition, packed, hidden?.cases[packed.name]), reference };
      });
    });
  }

  private hidden(exercise: Exercise, seed: string): Promise<HiddenPack> {
    const key = `${exercise.id}-hidden-${digest(this.contentDigest(exercise.id), seed)}`;
    return cached(key, () => this.pool.use((sandbox) => buildHiddenPack(sandbox, this.course, exercise, seed)));
  }
}

function readPublished(path: string): VisiblePack {
  const pack: VisiblePack = JSON.parse(readFileSync(path, "utf8"));
  if (pack.format !== packFormat) throw new CourseError(`${path} was written by a newer Motif.`);
  return pack;
}
