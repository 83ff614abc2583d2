import type { Cover } from "@tc/model/algorithm";
import type { Incumbent } from "./incumbent.js";
import type { Agent } from "./threads/agent.js";
import type { Reply, Round } from "./threads/messages.js";

const COLLECT: Round = { until: 0, seconds: 0, collect: true };

/** Passes what the agents find to the incumbent, the best cover on to the bound, and the bound's hints to a search. */
export class Coordinator {
  private readonly collected = new Set<Agent>();
  private valueSent: bigint;
  private hint: Cover | undefined;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly hasOneSearch: boolean,
  ) {
    this.valueSent = incumbent.value;
  }

  async play(agents: Agent[], until: number, seconds: number): Promise<void> {
    const replies = await Promise.all(agents.map((agent) => agent.run({ until, seconds, ...this.newsFor(agent) })));
    for (const reply of replies) this.accept(reply);
    for (const [i, agent] of agents.entries()) {
      const { estimate } = replies[i];
      if (estimate === undefined) continue;
      // Rows are costly to collect. That is done when they could end the run, and at times in case the worker dies.
      const isCheckpoint = agent.rounds > 16 && Number.isInteger(Math.log2(agent.rounds + 1) / 2);
      if (agent.isDone) await this.collect([agent]);
      else if (isCheckpoint || this.incumbent.wouldStopAt(estimate)) this.accept(await agent.run(COLLECT));
    }
  }

  /** Takes the last results of the agents that have begun. */
  async collect(agents: Agent[]): Promise<void> {
    const open = agents.filter((agent) => agent.rounds > 0 && !this.collected.has(agent));
    for (const agent of open) this.collected.add(agent);
    for (const reply of await Promise.all(open.map((agent) => agent.run(COLLECT)))) this.accept(reply);
  }

  private newsFor({ job }: Agent): Pick<Round, "cover" | "hint"> {
    const { hint } = this;
    if (job.kind === "search") {
      this.hint = undefined;
      return { hint };
    }
    const { cover, value } = this.incumbent;
    if (value === this.valueSent) return {};
    this.valueSent = value;
    return { cover };
  }

  private accept({ cover, bound, proof, hint }: Reply): void {
    this.hint = hint ?? this.hint;
    if (cover !== undefined) this.incumbent.offerCover(cover, this.hasOneSearch);
    if (bound !== undefined) this.incumbent.showBound(BigInt(Math.floor(bound)));
    if (proof !== undefined) this.incumbent.offerProof(proof);
  }
}
