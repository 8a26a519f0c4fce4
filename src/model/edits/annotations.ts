import type { Annotation, Model } from "../model";
import { idSource, reviseById } from "./lists";

type Unnamed<T> = T extends unknown ? Omit<T, "id"> : never;

/** The new annotation is the last of its list. */
export const addAnnotation = (model: Model, annotation: Unnamed<Annotation>): Model => ({
  ...model,
  annotations: [...model.annotations, { ...annotation, id: idSource(model.annotations)() }],
});

export const changeAnnotation = (
  model: Model,
  id: string,
  change: { text: string } | { offset: readonly number[] },
): Model => ({
  ...model,
  annotations: reviseById(model.annotations, new Set([id]), (annotation) => ({
    ...annotation,
    ...change,
  })),
});
