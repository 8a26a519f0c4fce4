import { GussetError } from "../model/error";
import { listOf, quoted } from "../model/text";
import { decodeText } from "./decode";
import { READABLE_EXTENSIONS, type ReadableExtension } from "./extensions";
import { readFrame3dd } from "./frame3dd/read";
import { laidOut } from "./graph-model";
import { readGussetJson } from "./gusset-json";
import { readMatrixMarket } from "./matrix-market";
import { readMetis } from "./metis";
import type { Reading } from "./reading";

interface Reader {
  read(text: string): Reading;
  /** Whether the format holds only connections. */
  readonly lacksCoordinates?: boolean;
}

const READERS: Record<ReadableExtension, Reader> = {
  ".json": { read: readGussetJson },
  ".3dd": { read: readFrame3dd },
  ".mtx": { read: readMatrixMarket, lacksCoordinates: true },
  ".graph": { read: readMetis, lacksCoordinates: true },
};

/** Reads a file by its extension. With `layOut`, a bare graph gets coordinates fit for viewing. */
export function readModel(name: string, bytes: Uint8Array, { layOut = false } = {}): Reading {
  const extension = READABLE_EXTENSIONS.find((known) => name.toLowerCase().endsWith(known));
  if (!extension)
    throw new GussetError(
      "unreadable",
      `Gusset cannot tell the format of ${quoted(name)}. It reads ${listOf(READABLE_EXTENSIONS, 20)} files.`,
    );
  const { read, lacksCoordinates } = READERS[extension];
  const { model, warnings } = read(decodeText(bytes));
  const titled =
    model.title || extension === ".json"
      ? model
      : { ...model, title: name.slice(0, -extension.length) };
  return { model: layOut && lacksCoordinates ? laidOut(titled) : titled, warnings };
}
