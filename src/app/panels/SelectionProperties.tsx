import { useMemo } from "react";
import { distance } from "../../core/vec3";
import { changeAnnotation } from "../../model/edits/annotations";
import { endsOf, findById, type Identified, type Model } from "../../model/model";
import { SELECTABLE, selectedCount, selectionOf, type Selection } from "../../model/selection";
import { capitalised, listOf, plural } from "../../model/text";
import { resultText } from "../../model/units/quantities";
import { runCommand } from "../commands/commands";
import { edit, select } from "../state/document";
import { NEW_NOTE } from "../tools/annotate";
import { Button, Group } from "../ui/controls";
import { TextField } from "../ui/fields";
import { useModel } from "../ui/hooks";
import { ItemResults } from "./ItemResults";
import { Loads } from "./Loads";
import { MemberFields } from "./MemberFields";
import { Diagnostics, HowItIsSolved } from "./ModelProperties";
import { NodeFields } from "./NodeFields";

const itemsOf = <T extends Identified>(items: readonly T[], ids: ReadonlySet<string>) =>
  [...ids].flatMap((id) => findById(items, id) ?? []);

function headingOf(model: Model, selection: Selection): [string, string?] {
  if (selectedCount(selection) > 1)
    return [
      listOf(
        SELECTABLE.filter((list) => selection[list].size > 0).map((list) =>
          plural(selection[list].size, list.slice(0, -1)),
        ),
      ),
    ];
  const [member] = itemsOf(model.members, selection.members);
  if (member) {
    const length = model.schematic
      ? ""
      : ` · ${resultText(distance(...endsOf(model, member)), "length", model.units, 3)}`;
    return [
      `${capitalised(member.kind)} ${member.id}`,
      `Node ${member.nodes[0]} to node ${member.nodes[1]}${length}`,
    ];
  }
  const [annotation] = itemsOf(model.annotations, selection.annotations);
  if (annotation) return [capitalised(annotation.kind), "Drag it to move it."];
  const [list] = SELECTABLE.filter((name) => selection[name].size > 0);
  return [`${capitalised(list.slice(0, -1))} ${[...selection[list]][0]}`];
}

export function SelectionProperties({ selection }: { selection: Selection }) {
  const model = useModel();
  const [nodes, members] = useMemo(
    () =>
      [itemsOf(model.nodes, selection.nodes), itemsOf(model.members, selection.members)] as const,
    [model, selection],
  );
  const [note] =
    selection.annotations.size === 1 ? itemsOf(model.annotations, selection.annotations) : [];
  const [title, subtitle] = headingOf(model, selection);
  const isMixed = nodes.length > 0 && members.length > 0;
  const only = selectedCount(selection) === 1 ? (nodes[0] ?? members[0]) : undefined;

  return (
    <>
      <hgroup>
        <h2>{title}</h2>
        {subtitle && <p>{subtitle}</p>}
        {isMixed && (
          <div className="buttons links">
            {(["nodes", "members"] as const).map((list) => (
              <Button
                key={list}
                look="link"
                onClick={() => select(selectionOf({ [list]: selection[list] }))}
              >
                Only the {list}
              </Button>
            ))}
          </div>
        )}
      </hgroup>
      {note?.kind === "note" && (
        <TextField
          label="Text"
          value={note.text}
          autoFocus={note.text === NEW_NOTE}
          onCommit={(text) =>
            edit("Change note", (settled) =>
              changeAnnotation(settled, note.id, { text: text.trim() || NEW_NOTE }),
            )
          }
        />
      )}
      {members.length > 0 && !model.schematic && (
        <>
          <MemberFields model={model} members={members} ids={selection.members} />
          <Loads
            model={model}
            list="members"
            ids={selection.members}
            title={isMixed ? "Loads on the members" : "Loads in this case"}
          />
        </>
      )}
      {nodes.length > 0 && !model.schematic && (
        <>
          {isMixed ? (
            <Group title="Nodes">
              <NodeFields model={model} nodes={nodes} ids={selection.nodes} />
            </Group>
          ) : (
            <NodeFields model={model} nodes={nodes} ids={selection.nodes} />
          )}
          <Loads
            model={model}
            list="nodes"
            ids={selection.nodes}
            title={isMixed ? "Loads on the nodes" : "Loads in this case"}
          />
        </>
      )}
      <Diagnostics about={selection} />
      {only && <ItemResults item={{ list: nodes.length > 0 ? "nodes" : "members", id: only.id }} />}
      {only && <HowItIsSolved />}
      <div className="buttons links spaced">
        {["copy", "move", "delete"].map((id) => (
          <Button key={id} look="link" onClick={() => runCommand(id)}>
            {capitalised(id)}
          </Button>
        ))}
      </div>
    </>
  );
}
