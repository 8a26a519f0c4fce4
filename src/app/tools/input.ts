// Turns raw pointer events into hovers, clicks and drags for the tool, and into moves of the view.
import { panned, zoomed } from "../canvas/camera";
import { between, gap, towards, type Pixel } from "../canvas/pixel";
import { attempt } from "../state/attempt";
import { dropPreview, settledModel } from "../state/document";
import { pointAt, uiStore } from "../state/ui";
import { moveCamera } from "../state/view";
import { orbiting } from "./select";
import { setDraft, snapped, toolStore, type Drag, type Pointer } from "./tool";
import { activeTool } from "./toolbox";

export interface Contact extends Pointer {
  readonly id: number;
  readonly button: "main" | "middle" | "other";
  /** A finger or a pen, which has no hover and no second button. */
  readonly isDirect: boolean;
}

interface Press {
  readonly from: Contact;
  drag?: Drag;
  holdTimer?: ReturnType<typeof setTimeout>;
}

const LONG_PRESS_MS = 550;

function panning(from: Pointer): Drag {
  let last = from.at;
  const move = ({ at }: Pointer) => {
    moveCamera((camera) => panned(camera, towards(last, at)));
    last = at;
  };
  return { move, end: move };
}

class CanvasInput {
  /** Set while the space bar is down. */
  pans = false;
  onContextMenu: (pointer: Pointer) => void = () => undefined;
  private press?: Press;
  private readonly fingers = new Map<number, Pixel>();

  down(contact: Contact): void {
    if (contact.isDirect) this.fingers.set(contact.id, contact.at);
    // A second finger turns whatever the first had begun into a pinch.
    if (this.fingers.size > 1) return void (this.cancelPress() && activeTool().cancel?.());
    if (this.press) return;
    const press: Press = (this.press = { from: contact });
    if (!contact.isDirect) return;
    press.holdTimer = setTimeout(() => {
      this.press = undefined;
      this.secondaryClick(contact);
    }, LONG_PRESS_MS);
  }

  move(contact: Contact): void {
    if (this.fingers.size > 1) return this.pinch(contact);
    if (this.fingers.has(contact.id)) this.fingers.set(contact.id, contact.at);
    const { press } = this;
    if (!press) return this.fingers.size === 0 ? activeTool().hover(contact) : undefined;
    if (!press.drag && gap(press.from.at, contact.at) > contact.radius / 2) {
      clearTimeout(press.holdTimer);
      pointAt();
      press.drag = this.dragFrom(press.from);
    }
    attempt(() => press.drag?.move(contact));
  }

  up(contact: Contact): void {
    this.fingers.delete(contact.id);
    const { press } = this;
    if (press?.from.id !== contact.id) return;
    this.press = undefined;
    clearTimeout(press.holdTimer);
    attempt(() => {
      if (press.drag) press.drag.end(contact);
      else if (press.from.button === "other") this.secondaryClick(contact);
      else if (press.from.button !== "main") return;
      else if (isOperating()) uiStore.setState({ picked: snapped(contact).point });
      else activeTool().click(contact);
    });
    if (!isOperating()) dropPreview();
    activeTool().hover(contact);
  }

  /** The browser has taken the pointer away. */
  lost(id: number): void {
    this.fingers.delete(id);
    this.cancelPress();
  }

  leave(): void {
    if (this.press) return;
    pointAt();
    toolStore.setState(({ draft }) => ({ draft: { anchor: draft.anchor } }));
  }

  /** Rolls back a drag. Returns whether there was one. */
  cancelPress(): boolean {
    const { press } = this;
    this.press = undefined;
    clearTimeout(press?.holdTimer);
    if (!press?.drag) return false;
    if (!isOperating()) dropPreview();
    setDraft({});
    return true;
  }

  private dragFrom(from: Contact): Drag {
    const orbits =
      settledModel().dimension === 3 &&
      (from.button === "other" || (from.button === "main" && isOperating()));
    if (orbits && !this.pans) return orbiting(from);
    return (
      (from.button === "main" && !this.pans && !isOperating() && activeTool().drag?.(from)) ||
      panning(from)
    );
  }

  private secondaryClick(pointer: Pointer): void {
    if (activeTool().cancel?.()) setDraft({});
    else if (!isOperating()) this.onContextMenu(pointer);
  }

  private pinch({ id, at }: Contact): void {
    const before = this.fingers.get(id);
    const [other] = [...this.fingers].flatMap(([finger, place]) => (finger === id ? [] : [place]));
    if (!before) return;
    this.fingers.set(id, at);
    const [was, is] = [between(before, other), between(at, other)];
    moveCamera((camera, size) =>
      zoomed(
        panned(camera, towards(was, is)),
        size,
        is,
        Math.max(1, gap(at, other)) / Math.max(1, gap(before, other)),
      ),
    );
  }
}

/** While an operation's form is open, the canvas shows its preview, and a click only picks a point. */
const isOperating = () => uiStore.getState().operation !== undefined;

export const canvasInput = new CanvasInput();
