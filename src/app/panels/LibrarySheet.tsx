import { useState, type ReactNode } from "react";
import {
  addToLibrary,
  removeFromLibrary,
  renameInLibrary,
  usersOf,
  type Library,
} from "../../model/edits/library";
import { changeMembers } from "../../model/edits/properties";
import { findById, type Identified, type Material, type Section } from "../../model/model";
import { capitalised, plural } from "../../model/text";
import { currentSelection, edit, settledModel } from "../state/document";
import { Button, Segmented, Sheet } from "../ui/controls";
import { optionsOf, SelectField, TextField } from "../ui/fields";
import { useSettledModel } from "../ui/hooks";

interface Props<T> {
  list: Library;
  items: readonly T[];
  /** What can be added, under headings. */
  stock: Readonly<Record<string, readonly string[]>>;
  create(name: string): Material | Section;
  children(item: T): ReactNode;
}

/** The frame that the materials and the sections share: a list, a name, and adding and removing. */
export function LibrarySheet<T extends Identified>({
  list,
  items,
  stock,
  create,
  children,
}: Props<T>) {
  const model = useSettledModel();
  const noun = list === "materials" ? "material" : "section";
  const selected = currentSelection().members;
  const [chosen, choose] = useState(() => findById(model.members, [...selected][0])?.[noun]);
  const item = findById(items, chosen) ?? items[0];
  const users = item ? usersOf(model, list, item.id) : 0;

  function add(name: string) {
    edit(`Add ${noun}`, (settled) => addToLibrary(settled, list, create(name)));
    choose(settledModel()[list].at(-1)?.id);
  }
  function rename(name: string) {
    edit(`Rename ${noun}`, (settled) => renameInLibrary(settled, list, item.id, name));
    choose(name);
  }

  return (
    <Sheet title={capitalised(list)} width={list === "sections" ? 820 : 600}>
      <div className="split">
        <div className="stack library-list">
          <Segmented
            upright
            label={capitalised(list)}
            options={optionsOf(items.map(({ id }) => id))}
            value={item?.id}
            onChange={choose}
          />
          <SelectField
            bare
            label={`Add a ${noun}`}
            value={undefined}
            placeholder={`+ Add a ${noun}`}
            options={[]}
            groups={Object.fromEntries(
              Object.entries(stock).map(([heading, names]) => [heading, optionsOf(names)]),
            )}
            onChange={add}
          />
        </div>
        {item && (
          <div className="stack" key={items.indexOf(item)}>
            <TextField label="Name" value={item.id} onCommit={rename} />
            {children(item)}
            <div className="buttons end spaced">
              <span className="muted">Used by {plural(users, "member")}</span>
              {selected.size > 0 && (
                <Button
                  onClick={() =>
                    edit(`Change ${noun}`, (settled) =>
                      changeMembers(settled, selected, { [noun]: item.id }),
                    )
                  }
                >
                  Give it to the selection
                </Button>
              )}
              <Button
                disabled={users > 0}
                onClick={() =>
                  edit(`Remove ${noun}`, (settled) => removeFromLibrary(settled, list, item.id))
                }
              >
                Remove
              </Button>
            </div>
          </div>
        )}
      </div>
    </Sheet>
  );
}
