/**
 * Where an algorithm reports what it does. Call it as `trace?.({ … })`, so that no event is built
 * when nobody listens. An event may point into live arrays: a listener copies what it keeps.
 */
export type Trace<Event> = (event: Event) => void;
