import { count } from "./count";
import { expansion } from "./expansion";
import { planarDrawing } from "./planar-drawing";
import { triangulation } from "./triangulation";

export const methods = [count, expansion, triangulation, planarDrawing];
