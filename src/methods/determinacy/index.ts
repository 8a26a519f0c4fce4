import { rank } from "./rank";
import { redundancy } from "./redundancy";

export const methods = [rank, redundancy];
