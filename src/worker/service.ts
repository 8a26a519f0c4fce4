// What a worker can be asked. It keeps its own copy of the model, which patches hold in step.
import type { Mesh } from "../core/mesh/mesher";
import { allMethods, describeMethod, findMethod } from "../methods/catalogue";
import { execute, unmetNeed, type Presentation } from "../methods/execute";
import type { Check, MethodInfo } from "../methods/method";
import type { RawSettings } from "../methods/parameters";
import { analyseLive } from "../methods/statics/live";
import { diagnose } from "../model/diagnostics";
import { createModel, type Model } from "../model/model";
import { meshOf } from "../model/regions/domain";
import { meshed } from "../model/regions/meshed";
import { applyPatch, type ModelPatch } from "../model/patch";

export interface ListedMethod extends MethodInfo {
  /** Why it does not suit the model, if it does not. */
  readonly unsuitable?: string;
}

export interface ShownRun extends Presentation {
  readonly mesh?: Mesh;
  readonly checks: readonly Check[];
  readonly warnings: readonly string[];
}

/** The analysis says what is wrong with regions that cannot be meshed. */
function meshIfSound(model: Model): Mesh | undefined {
  try {
    return meshOf(model);
  } catch {
    return undefined;
  }
}

export function createService() {
  let model = createModel();
  return {
    follow(patch: ModelPatch): void {
      model = applyPatch(model, patch);
    },

    analyse: (caseIds: readonly string[]) => ({
      ...analyseLive(model, caseIds),
      mesh: meshIfSound(model),
    }),

    mesh: () => meshOf(model),

    diagnose: () => diagnose(model),

    async methods(): Promise<ListedMethod[]> {
      const subject = meshIfSound(model) ? meshed(model) : model;
      return (await allMethods()).map((method) => ({
        ...describeMethod(method),
        unsuitable: unmetNeed(method.needs, subject)?.reason,
      }));
    },

    async run(
      id: string,
      settings: RawSettings,
      steps: boolean,
      progress: (doing: string) => void,
    ): Promise<ShownRun> {
      const subject = model;
      const execution = await execute(await findMethod(id), subject, settings, { steps, progress });
      return {
        ...execution.presentation(),
        mesh: meshOf(subject),
        checks: execution.checks,
        warnings: execution.warnings,
      };
    },

    example: async (id: string) => (await findMethod(id)).example(),

    async read(name: string, bytes: Uint8Array) {
      return (await import("../formats")).readModel(name, bytes, { layOut: true });
    },

    /** The model in the format that the name's extension gives. */
    async write(name: string) {
      const subject = model;
      return (await import("./convert")).writerFor(name)(subject);
    },
  };
}

export type Service = ReturnType<typeof createService>;
