import { gridBracing } from "./grid-bracing";
import { henneberg } from "./henneberg";
import { matching } from "./matching";
import { matrix } from "./matrix";
import { pebbleGame } from "./pebble-game";
import { repair } from "./repair";
import { twoForests } from "./two-forests";

export const methods = [pebbleGame, matrix, matching, twoForests, gridBracing, henneberg, repair];
