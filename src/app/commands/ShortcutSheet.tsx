import { groupBy } from "../../core/arrays";
import { Group, Reading, Sheet } from "../ui/controls";
import { COMMANDS } from "./commands";
import { keysInWords } from "./keyboard";
import "./commands.css";

const GESTURES = {
  Pointer: [
    ["Zoom", "Wheel, or pinch"],
    ["Pan", "Middle-drag, Space-drag, two fingers"],
    ["Orbit in space", "Drag, or right-drag"],
    ["Add to the selection", "Shift"],
    ["No snapping", "Alt"],
    ["Context menu", "Right-click, or hold"],
  ],
  "Type while drawing": [
    ["A length", "4, or 3 ft"],
    ["Length and angle", "4<30"],
    ["Coordinates", "3; 4"],
    ["An offset", "@3; 4"],
  ],
};

export default function ShortcutSheet() {
  const keyed = groupBy(
    COMMANDS.filter(({ keys }) => keys?.length),
    ({ group }) => group,
  );
  const sections = [
    ...[...keyed].map(
      ([group, commands]) =>
        [
          group,
          commands.map(({ title, keys = [] }) => [title.replace("…", ""), keysInWords(keys[0])]),
        ] as const,
    ),
    ...Object.entries(GESTURES),
  ];
  return (
    <Sheet title="Keyboard shortcuts" width={980}>
      <div className="shortcuts" tabIndex={0}>
        {sections.map(([title, rows]) => (
          <Group key={title} title={title}>
            {rows.map(([name, keys]) => (
              <Reading key={name} name={name}>
                {keys}
              </Reading>
            ))}
          </Group>
        ))}
      </div>
    </Sheet>
  );
}
