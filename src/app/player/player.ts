// The method that is open, its run, and the place in its steps.
import { proxy } from "comlink";
import { createStore } from "zustand/vanilla";
import { memoLast } from "../../core/memo";
import { clamp } from "../../core/segments";
import type { RawSetting, RawSettings } from "../../methods/parameters";
import type { Scene } from "../../methods/scene/scene";
import { Timeline } from "../../methods/steps/timeline";
import { toProblem, type Problem } from "../../model/error";
import { caseOrder, placeOf, type Model } from "../../model/model";
import { Lane, SUPERSEDED } from "../../worker/lane";
import type { ListedMethod, ShownRun } from "../../worker/service";
import { rememberMesh, wholeOf } from "../results/meshes";
import { currentModel, documentStore, settledModel } from "../state/document";
import { dismissTopic } from "../state/notices";
import { uiStore } from "../state/ui";
import { caseOnView, fitView } from "../state/view";

export interface Run extends ShownRun {
  readonly model: Model;
  /** With its regions meshed, as the method saw it. */
  readonly whole: Model;
  readonly timeline: Timeline;
  /** False while only the result has been asked for. */
  readonly hasSteps: boolean;
}

export interface PlayerState {
  readonly methods: readonly ListedMethod[];
  readonly methodId?: string;
  readonly settings: RawSettings;
  /** The setting that the next click on the canvas fills. */
  readonly picking?: string;
  readonly run?: Run;
  readonly problem?: Problem;
  /** What the worker is doing, while it is. */
  readonly working?: string;
  readonly index: number;
  readonly playing: boolean;
  readonly speed: number;
  readonly phasesOnly: boolean;
}

const STEP_MS = 1100;

export const playerStore = createStore<PlayerState>(() => ({
  methods: [],
  settings: {},
  index: 0,
  playing: false,
  speed: 1,
  phasesOnly: false,
}));
const { getState, setState } = playerStore;
export const methodLane = new Lane();

export const openMethodOf = (
  { methods, methodId }: PlayerState = getState(),
): ListedMethod | undefined => methods.find(({ id }) => id === methodId);

export async function listMethods(): Promise<void> {
  const methods = await methodLane.ask(settledModel(), (service) => service.methods());
  if (methods !== SUPERSEDED) setState({ methods });
}

/** Leaves out what names an item that has gone, and follows the load case on view unless one is set. */
function usableSettings(model: Model): RawSettings {
  const { settings } = getState();
  const entries = Object.entries(openMethodOf()?.parameters ?? {}).map(([name, spec]) => {
    const raw = settings[name];
    if (spec.kind === "case")
      return [name, caseOrder(model).find((id) => id === raw) ?? caseOnView(model)];
    if (spec.kind !== "items") return [name, raw];
    const ids = [raw ?? []].flat().filter((id) => placeOf(model[spec.on], id) >= 0);
    return [name, ids.length === 0 ? undefined : spec.many ? ids : ids[0]];
  });
  return Object.fromEntries(entries) as RawSettings;
}

let latestRequest = 0;

/** Resolves to whether this is still the latest request, and succeeded. */
async function runMethod(steps: boolean): Promise<boolean> {
  const request = ++latestRequest;
  const model = settledModel();
  setState({ working: steps ? "Recording the steps" : "Working", playing: false });
  try {
    if (!openMethodOf()) await listMethods();
    const { methodId } = getState();
    if (methodId === undefined || request !== latestRequest) return false;
    const settings = usableSettings(wholeOf(model));
    const progress = proxy(
      (working: string) =>
        void (request === latestRequest && getState().working && setState({ working })),
    );
    const shown = await methodLane.askLatest(model, (service) =>
      service.run(methodId, settings, steps, progress),
    );
    if (shown === SUPERSEDED || request !== latestRequest) return false;
    setState({
      settings,
      run: {
        ...shown,
        model,
        whole: rememberMesh(model, shown.mesh),
        timeline: new Timeline(shown.steps),
        hasSteps: steps,
      },
      index: shown.steps.length - 1,
      problem: undefined,
      working: undefined,
    });
    return true;
  } catch (error) {
    if (request === latestRequest)
      setState(({ run }) => ({
        problem: toProblem(error),
        run: steps ? run : undefined,
        working: undefined,
      }));
    return false;
  }
}

export const rerun = (): void => void runMethod(false);

export function openMethod(methodId: string): void {
  setState({ methodId, settings: {}, picking: undefined, run: undefined, problem: undefined });
  uiStore.setState({ tab: "methods", tables: false, operation: undefined });
  dismissTopic("hint");
  fitView();
  rerun();
}

export function stopMethod(): void {
  latestRequest++;
  methodLane.cancel();
  setState({ working: undefined, playing: false });
}

export function closeMethod(): void {
  stopMethod();
  setState({ methodId: undefined, run: undefined, problem: undefined, picking: undefined });
}

export function changeSetting(name: string, value: RawSetting | undefined): void {
  setState(({ settings }) => ({ settings: { ...settings, [name]: value } }));
  rerun();
}

/** Steps are recorded when they are first asked for. */
async function withSteps(): Promise<Run | undefined> {
  const { run } = getState();
  return !run || run.hasSteps || (await runMethod(true)) ? getState().run : undefined;
}

export async function goTo(index: number): Promise<void> {
  const run = await withSteps();
  if (run) setState({ index: clamp(index, 0, run.steps.length - 1), playing: false });
}

function neighbourOf(run: Run, direction: 1 | -1): number {
  const { index, phasesOnly } = getState();
  let next = index + direction;
  while (phasesOnly && run.steps[next]?.depth === "detail") next += direction;
  return run.steps[next] ? next : index;
}

export async function stepBy(direction: 1 | -1): Promise<void> {
  const hadSteps = getState().run?.hasSteps;
  const run = await withSteps();
  // From the bare result, forward can only mean from the beginning.
  if (run)
    setState({
      index: !hadSteps && direction === 1 ? 0 : neighbourOf(run, direction),
      playing: false,
    });
}

export async function togglePlaying(): Promise<void> {
  if (getState().playing) return setState({ playing: false });
  const run = await withSteps();
  if (run)
    setState(({ index }) => ({ playing: true, index: index === run.steps.length - 1 ? 0 : index }));
}

const sceneOf = memoLast((run: Run, index: number) => run.timeline.sceneAt(index));

/** The run and its scene, unless the model has moved on from it. */
export function shownRun(
  state: PlayerState = getState(),
  model = currentModel(),
): { run: Run; scene: Scene } | undefined {
  return state.run?.model === model
    ? { run: state.run, scene: sceneOf(state.run, state.index) }
    : undefined;
}

export function followDocumentWithMethod(): void {
  documentStore.subscribe(({ settled, opening }, before) => {
    if (settled === before.settled) return;
    if (opening !== before.opening) setState({ settings: {} });
    if (getState().methodId !== undefined) rerun();
  });

  let timer: ReturnType<typeof setTimeout> | undefined;
  playerStore.subscribe(({ playing, run, speed }) => {
    clearTimeout(timer);
    if (!playing || !run) return;
    timer = setTimeout(() => {
      const index = neighbourOf(run, 1);
      setState({ index, playing: index < run.steps.length - 1 });
    }, STEP_MS / speed);
  });
}
