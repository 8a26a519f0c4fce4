import { applyChanges, EMPTY_SCENE, type Scene } from "../scene/scene";
import type { Step } from "./step";

const STEPS_BETWEEN_CHECKPOINTS = 400;

/** Gives the scene at any step at once, by folding on from the nearest checkpoint before it. */
export class Timeline {
  /** Checkpoint `c` is the scene before step `c · STEPS_BETWEEN_CHECKPOINTS`. */
  private readonly checkpoints = [EMPTY_SCENE];

  constructor(readonly steps: readonly Step[]) {
    for (
      let from = 0;
      from + STEPS_BETWEEN_CHECKPOINTS < steps.length;
      from += STEPS_BETWEEN_CHECKPOINTS
    ) {
      this.checkpoints.push(
        applyChanges(
          this.checkpoints[this.checkpoints.length - 1],
          this.lasting(from, from + STEPS_BETWEEN_CHECKPOINTS),
        ),
      );
    }
  }

  sceneAt(index: number): Scene {
    const checkpoint = Math.floor(index / STEPS_BETWEEN_CHECKPOINTS);
    const changes = this.lasting(checkpoint * STEPS_BETWEEN_CHECKPOINTS, index + 1);
    return applyChanges(this.checkpoints[checkpoint], changes.concat(this.steps[index].flash));
  }

  private lasting(from: number, to: number) {
    return this.steps.slice(from, to).flatMap((step) => step.show);
  }
}
