import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { readModel } from "../formats";
import type { Reading } from "../formats/reading";
import { GussetError } from "../model/error";
import { requireReadableSize } from "../model/limits";

const SYSTEM_ERRORS = new Map([
  ["ENOENT", "There is no such file or folder."],
  ["EISDIR", "It is a folder."],
  ["EACCES", "Permission was denied."],
  ["ENOSPC", "The disk is full."],
]);

/** Puts the file's name in front of whatever goes wrong with it. */
function concerning<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof GussetError)
      throw new GussetError(error.code, `${path}: ${error.message}`);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw syscall
      ? new GussetError("unreadable", `${path}: ${SYSTEM_ERRORS.get(code ?? "") ?? message}`)
      : error;
  }
}

export const readFile = (path: string, options?: { layOut: boolean }): Reading =>
  concerning(path, () => {
    requireReadableSize(statSync(path).size);
    return readModel(basename(path), readFileSync(path), options);
  });

export const writeFile = (path: string, text: string): void =>
  concerning(path, () => writeFileSync(path, text));
