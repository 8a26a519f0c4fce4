// All drawing goes through a Pen, which knows nothing of canvases, so that another can write SVG.
import type { Pixel } from "./pixel";
import type { Shaded } from "./shading";

export interface Ink {
  readonly stroke?: string;
  readonly fill?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly opacity?: number;
  /** Where a shape winds round twice, it has a hole. */
  readonly evenOdd?: boolean;
}

export interface Font {
  readonly colour: string;
  readonly size: number;
  readonly weight: number;
  /** A rim in this colour keeps the text readable over lines. */
  readonly halo?: string;
}

export interface Path {
  line(...points: Pixel[]): void;
  polyline(points: readonly Pixel[]): void;
  polygon(points: readonly Pixel[]): void;
  circle(centre: Pixel, radius: number): void;
}

export interface Pen {
  /** Everything that `trace` adds is painted in one batch. */
  draw(ink: Ink, trace: (path: Path) => void): void;
  /** Fills triangles with bands of these colours. */
  shade(colours: readonly string[], trace: (fill: (corners: Shaded) => void) => void): void;
  /** Centred on `at`. */
  text(text: string, at: Pixel, font: Font): void;
  measure(text: string, font: Font): number;
}
