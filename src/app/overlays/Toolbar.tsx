import {
  ArrowDownToLine,
  Circle,
  GitCommitHorizontal,
  Grid3x3,
  Minus,
  MousePointer2,
  Pentagon,
  Ruler,
  Triangle,
  Type,
  type LucideIcon,
} from "lucide-react";
import { useStore } from "zustand";
import { capitalised } from "../../model/text";
import { commandById, runCommand } from "../commands/commands";
import { toolStore } from "../tools/tool";
import { useSettledModel } from "../ui/hooks";

const ICONS: Record<string, LucideIcon> = {
  select: MousePointer2,
  bar: GitCommitHorizontal,
  beam: Minus,
  region: Pentagon,
  support: Triangle,
  hinge: Circle,
  load: ArrowDownToLine,
  dimension: Ruler,
  note: Type,
  generate: Grid3x3,
};

export function Toolbar() {
  const chosen = useStore(toolStore, ({ name }) => name);
  const { dimension } = useSettledModel();
  return (
    <div className="floating toolbar" role="group" aria-label="Tools">
      {Object.entries(ICONS)
        .filter(([id]) => id !== "region" || dimension === 2)
        .map(([id, Icon]) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === chosen}
            title={`${capitalised(id)} (${commandById(id).keys?.[0]})`}
            onClick={() => runCommand(id)}
          >
            <Icon size={19} aria-hidden />
            <span>{capitalised(id)}</span>
          </button>
        ))}
    </div>
  );
}
