import { useMemo } from "react";
import { GALLERY } from "../../model/gallery";
import { Thumbnail } from "../canvas/Thumbnail";
import { Sheet } from "../ui/controls";
import { openModel } from "./open";
import "./files.css";

export default function Gallery() {
  const examples = useMemo(
    () => GALLERY.map((example) => ({ ...example, model: example.build() })),
    [],
  );
  return (
    <Sheet title="Examples" width={1100}>
      <div className="gallery">
        {examples.map(({ title, point, model }) => (
          <button key={title} type="button" onClick={() => openModel(model, { untouched: true })}>
            <span className="frame" aria-hidden>
              <Thumbnail model={model} height={112} />
            </span>
            <strong>{title}</strong>
            <span className="muted">{point}</span>
          </button>
        ))}
      </div>
    </Sheet>
  );
}
