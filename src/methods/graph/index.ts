import { srt } from "./srt";

export const methods = [srt];
