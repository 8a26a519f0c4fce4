import { useEffect, type RefObject } from "react";
import { useStore } from "zustand";
import type { Size } from "../canvas/camera";
import { analysisStore, shownAnalysis } from "../results/analysis";
import { wholeOf } from "../results/meshes";
import { documentStore } from "../state/document";

export const useModel = () => useStore(documentStore, (state) => state.model);
/** With its regions meshed, once they are. */
export const useWholeModel = () => wholeOf(useModel());
export const useSettledModel = () => useStore(documentStore, (state) => state.settled);
export const useSelection = () => useStore(documentStore, (state) => state.selection);
export const useSolved = () => useStore(analysisStore, shownAnalysis);

export function useSize(ref: RefObject<Element | null>, onResize: (size: Size) => void): void {
  useEffect(() => {
    if (!ref.current) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width >= 1 && contentRect.height >= 1)
        onResize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) });
    });
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref, onResize]);
}
