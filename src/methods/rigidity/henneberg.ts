import { range } from "../../core/arrays";
import { memoByIdentity } from "../../core/memo";
import {
  hennebergConstruction,
  type Construction,
  type Move,
  type Pair,
} from "../../core/rigidity/henneberg";
import { isGrounded, linkageOf, type Linkage } from "../../core/rigidity/linkage";
import { playPebbles } from "../../core/rigidity/pebble-game";
import { structureOf } from "../../model/arrays/structure";
import type { Model } from "../../model/model";
import { formatCount, plural } from "../../model/text";
import { book } from "../citations";
import { defineMethod, type Context, type Need } from "../method";
import { show } from "../scene/marks";
import { bold, namesIn, say, series } from "../steps/sentence";
import { compoundTruss } from "./examples";
import { sketch, viewOf } from "./linkage-view";
import {
  LAMAN_NEEDS,
  LAMAN_NOTES,
  linkageOfModel,
  memberIds,
  needsFewer,
  verdictOf,
  type Verdict,
} from "./verdict";

const MOST_MEMBERS = 1000;

const judge = (linkage: Linkage) => verdictOf(linkage, playPebbles(linkage).accepted);

/** The body alone where that is rigid, or else the body with its ground. */
const subjectOf = memoByIdentity((model: Model): Verdict => {
  const body = judge(linkageOf({ ...structureOf(model), supports: [] }));
  return body.mechanisms === 0 ? body : judge(linkageOfModel(model));
});

const needsRigidity: Need = (model) => {
  const { mechanisms } = judge(linkageOfModel(model));
  return mechanisms === 0
    ? undefined
    : {
        reason: `Only a rigid structure can be built, and this has ${plural(mechanisms, "mechanism")}. Try “Make it rigid” first.`,
      };
};

const keyOf = ([a, b]: Pair) => (a < b ? `${a} ${b}` : `${b} ${a}`);

function keptLinks({ linkage: { ends, linkCount }, accepted }: Verdict): Map<string, number> {
  const links = range(linkCount).filter((link) => accepted[link]);
  return new Map(links.map((link) => [keyOf([ends[2 * link], ends[2 * link + 1]]), link]));
}

export const henneberg = defineMethod({
  id: "rigidity/henneberg",
  title: "Henneberg's construction",
  summary: "Builds a determinate plane truss joint by joint, keeping it rigid at every stage.",
  source: `${book("section 2.3.3")}, with the second move of L. Henneberg, Die graphische Statik der starren Systeme (1911)`,
  notes: [
    "The book adds joints on two bars, which builds the simple trusses. Henneberg's second move, a joint on three bars in place of one bar, builds all the rest. The order is found backwards, by taking off a joint with the fewest links; the pebble game picks the bar to put in its place.",
    "A body that is rigid by itself is built alone, and then set on its supports. Any other is built up from the ground. Redundant members are left out, and whether the rest is simple can depend on which those are.",
    ...LAMAN_NOTES,
    `It takes up to ${formatCount(MOST_MEMBERS)} members. The pebble game is the quick test of rigidity.`,
  ],
  needs: [...LAMAN_NEEDS, needsFewer(MOST_MEMBERS, "members"), needsRigidity],
  parameters: {},
  example: compoundTruss,
  pseudocode: {
    start: "Start from one link. Add each joint:",
    two: "  On two new links, or",
    three: "  On three, taking out a link between two ends",
    built: "Every stage has 2N − 3 links, and is rigid",
  },

  run(model, _, { trace }: Context<Construction | Move>) {
    const { linkage, accepted } = subjectOf(model);
    const construction = hennebergConstruction(linkage, accepted);
    trace?.(construction);
    for (const move of construction.moves) trace?.(move);
    return construction;
  },

  narrate(story, model) {
    const subject = subjectOf(model);
    const view = viewOf(model, subject.linkage);
    const real = keptLinks(subject);
    const temporary = new Map<string, Pair>();
    const lines = (pairs: Iterable<Pair>) => [...pairs].map((pair) => pair.map(view.place));
    let joints = 0;

    function build(added: readonly number[], pairs: readonly Pair[]) {
      for (const pair of pairs) if (!real.has(keyOf(pair))) temporary.set(keyOf(pair), pair);
      story.show(show.group("nodes", view.nodesAmong(added), 1));
      joints += added.length;
      const links = pairs.flatMap((pair) => real.get(keyOf(pair)) ?? []);
      return {
        show: [
          ...view.mark(links, { role: "chosen" }),
          show.values({ Joints: joints, Links: 2 * joints - 3 }),
        ],
        flash: [
          sketch("lines", lines(temporary.values()), { role: "candidate" }),
          show.role("nodes", view.nodesAmong(added), "current"),
        ],
      };
    }
    const aside = (pairs: readonly Pair[]) =>
      pairs.every((pair) => real.has(keyOf(pair)))
        ? ""
        : " A dashed link is temporary: a later joint will replace it.";

    return (event) => {
      if ("first" in event) {
        const { first } = event;
        story.show(view.showAdded());
        return story.phase(
          "start",
          say`Start with one link, between ${series(first, view.joint)}${isGrounded(subject.linkage) ? " on the ground" : ""}. It is rigid, and 2 × 2 − 3 = 1.${aside([first])}`,
          build(first, [first]),
        );
      }
      const { joint, to, removes } = event;
      const pairs = to.map((other): Pair => [joint, other]);
      const tied = say`Joint ${view.joint(joint)} is tied to ${series(to, view.joint)}`;
      if (!removes)
        return story.phase(
          "two",
          say`${tied}. It brings two freedoms, and its two links stop both.${aside(pairs)}`,
          build([joint], pairs),
        );
      temporary.delete(keyOf(removes));
      const telling = build([joint], pairs);
      telling.flash.push(sketch("lines", lines([removes]), { role: "rejected" }));
      story.phase(
        "three",
        say`${tied}. Three links are one too many for its two freedoms, so the temporary link between ${series(removes, view.joint)} ${bold("comes out")}.${aside(pairs)}`,
        telling,
      );
    };
  },

  check(model, { first, moves }) {
    const wanted = keptLinks(subjectOf(model));
    const [joints, links] = [new Set(first), new Set([keyOf(first)])];
    const isLegal = moves.every(({ joint, to, removes }) => {
      const fits =
        !joints.has(joint) &&
        new Set(to).size === (removes ? 3 : 2) &&
        to.every((other) => joints.has(other)) &&
        (!removes || (removes.every((end) => to.includes(end)) && links.delete(keyOf(removes))));
      joints.add(joint);
      for (const other of to) links.add(keyOf([joint, other]));
      return fits;
    });
    return [
      { name: "Each move is one of Henneberg's two", passed: isLegal },
      {
        name: "Replaying the moves gives exactly the independent links",
        passed: links.size === wanted.size && [...links].every((key) => wanted.has(key)),
      },
    ];
  },

  conclude(model, { first, moves }) {
    const { linkage, redundantMembers } = subjectOf(model);
    const order = [...first, ...moves.map(({ joint }) => joint)].filter(
      (j) => j < linkage.firstLever,
    );
    const splits = moves.filter(({ removes }) => removes).length;
    const kind =
      splits === 0
        ? say`Every joint goes on with two links, so it is ${bold("simple")}.`
        : say`It is ${bold("not simple")} in this order: ${plural(splits, "joint needs", "joints need")} the three-link move.`;
    const spare =
      redundantMembers.length > 0
        ? say` The redundants in ${namesIn(model).members(redundantMembers)} are left out.`
        : "";
    return {
      text: say`${isGrounded(linkage) ? "The structure is built from the ground" : "The body is built"} in the order of the badges, and in general position it is rigid at every stage. ${kind}${spare}`,
      figures: [
        { name: "Two-link moves", value: moves.length - splits },
        { name: "Three-link moves", value: splits },
      ],
      show: [
        show.badge(
          "nodes",
          order,
          order.map((_, k) => k + 1),
        ),
        show.role("members", range(model.members.length), "chosen"),
        show.role("members", redundantMembers, "rejected"),
      ],
    };
  },

  result(model, { first, moves }) {
    const { linkage, redundantMembers } = subjectOf(model);
    const joints = [...first, ...moves.map(({ joint }) => joint)];
    return {
      order: joints.flatMap((joint) => (joint < linkage.firstLever ? model.nodes[joint].id : [])),
      simple: moves.every(({ removes }) => !removes),
      redundant: memberIds(model, redundantMembers),
    };
  },
});
