import { count } from "./count";
import { expansion } from "./expansion";
import { planarDrawing } from "./planar-drawing";
import { rank } from "./rank";
import { redundancy } from "./redundancy";
import { triangulation } from "./triangulation";

export const methods = [rank, count, expansion, triangulation, planarDrawing, redundancy];
