import { Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { useStore } from "zustand";
import { attempt } from "../state/attempt";
import { settledModel } from "../state/document";
import { closeDialog } from "../state/ui";
import { Button, IconButton, Sheet } from "../ui/controls";
import { saveStore } from "./autosave";
import { titleOf } from "./download";
import { openModel, openStored } from "./open";
import { discard, listShelf, type ShelfEntry } from "./shelf";
import "./files.css";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export default function MyModels() {
  const { id: openId, status } = useStore(saveStore);
  const [entries, setEntries] = useState<readonly ShelfEntry[] | "blocked">([]);
  const [doomed, setDoomed] = useState<string>();
  const refresh = () => listShelf().then(setEntries, () => setEntries("blocked"));
  useEffect(() => void refresh(), [status]);

  return (
    <Sheet title="My models" width={620}>
      <ul className="shelf">
        {entries !== "blocked" &&
          entries.map(({ id, title, summary, savedAt }) => (
            <li key={id}>
              <button
                type="button"
                onClick={() => (id === openId ? closeDialog() : attempt(() => openStored(id)))}
              >
                <strong>{title}</strong>
                <span className="muted">
                  {summary} · {WHEN.format(savedAt)}
                </span>
              </button>
              {id === openId ? (
                <span className="muted">On screen</span>
              ) : id === doomed ? (
                <Button autoFocus onClick={() => attempt(() => discard(id).then(refresh))}>
                  Delete for good
                </Button>
              ) : (
                <IconButton label={`Delete ${title}`} icon={Trash2} onClick={() => setDoomed(id)} />
              )}
            </li>
          ))}
      </ul>
      <div className="shelf-foot">
        <p className="muted">
          {entries === "blocked"
            ? "This browser's storage is blocked, so no models are kept."
            : "These are kept in this browser only. Save a file to take one elsewhere."}
        </p>
        <Button
          onClick={() =>
            openModel({ ...settledModel(), title: `${titleOf(settledModel())} (copy)` })
          }
        >
          Copy the open model
        </Button>
      </div>
    </Sheet>
  );
}
