import { groupBy } from "../../base/group-by.ts";
import type { ScoredPair } from "./score-pairs.ts";

/** Students joined by pairs, directly or not. */
export class Groups {
  private readonly leaders: number[];

  constructor(students: number, pairs: ScoredPair[] = []) {
    this.leaders = Array.from({ length: students }, (_, student) => student);
    for (const pair of pairs) this.join(pair);
  }

  private leaderOf(student: number): number {
    let leader = student;
    while (this.leaders[leader] !== leader) leader = this.leaders[leader];
    this.leaders[student] = leader;
    return leader;
  }

  together({ left, right }: ScoredPair): boolean {
    return this.leaderOf(left) === this.leaderOf(right);
  }

  join({ left, right }: ScoredPair): void {
    this.leaders[this.leaderOf(right)] = this.leaderOf(left);
  }

  /** With those who are alone. */
  list(): number[][] {
    return groupBy(this.leaders.keys(), (student) => this.leaderOf(student)).map(([, members]) => members);
  }
}
