import { fundamental } from "./fundamental";

export const methods = [fundamental];
