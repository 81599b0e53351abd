import { add, at, type Box, lineage } from '../content/box.ts';
import { type Block, Outline } from '../content/outline.ts';
import { endsLikeSentence, isDiscussion, isHeading, isHidden, looksLikeClutter } from './clutter.ts';

const NAMED_BODY = /\b(?:article|post|entry|story|news|blog) ?(?:body|content|text)\b/;
/** How many levels above a paragraph may take credit for it. */
const REACH = 10;

/** How much of a block is running text. Menus, titles and labels are short, linked, or end with no full stop. */
export function proseOf(block: Block): number {
  const plain = block.size - block.linkSize;
  if (isHeading(block) || block.linkSize > block.size * 0.6 || plain < 30) return 0;
  return endsLikeSentence(block) ? plain : plain / 2;
}

/** Finds the boxes that hold an article's text. */
export class Containers {
  readonly prose: Float64Array;
  /** For each box, how likely its text is part of an article, judging by its own and its ancestors' classes and ids. */
  readonly trust: Float64Array;
  /** The `<article>` around the headline. */
  readonly #ownArticle: Box | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly headline: Box | null,
  ) {
    this.prose = outline.sum(proseOf);
    this.#ownArticle = outline.boxes.findLast((box) => box.tag === 'article' && !!headline && box.contains(headline));
    this.trust = new Float64Array(outline.boxes.length).fill(1);
    for (const box of outline.boxes) {
      if (box.parent) this.trust[box.index] = at(this.trust, box.parent) * this.#ownTrust(box);
    }
  }

  /** One box, or several in document order where the text is cut into sections. None if the page has no prose. */
  find(): Box[] {
    const scores = this.#scores();
    const core = this.outline.boxes.reduce((best, box) => (at(scores, box) >= at(scores, best) ? box : best));
    return at(scores, core) ? this.#withPlainSections(this.#withLikeSections(core)) : [];
  }

  #ownTrust(box: Box): number {
    if (!at(this.prose, box)) return 1;
    if (!looksLikeClutter(box)) return this.#isOtherArticle(box) ? 0.3 : 1;
    // An element that contains both the headline and much of the text is a page wrapper, whatever its class says.
    const isFrame = this.headline && box.contains(this.headline);
    if (isFrame && at(this.prose, box) > at(this.prose, this.outline.root) * 0.2) return 1;
    if (isDiscussion(box)) return 0.05;
    return NAMED_BODY.test(box.names) && !isHidden(box) ? 0.8 : 0.3;
  }

  #isOtherArticle(box: Box): boolean {
    const own = this.#ownArticle;
    return box.tag === 'article' && !!own && at(this.prose, own) > 300 && !own.contains(box) && !box.contains(own);
  }

  /** A paragraph counts in full for its parent, and half as much for each box further out that adds other prose. */
  #scores(): Float64Array {
    const { outline, prose } = this;
    const scores = new Float64Array(outline.boxes.length);
    for (const block of outline.blocks) {
      let value = proseOf(block) * at(this.trust, block.box);
      let box: Box | null = this.#parentOf(block);
      for (let level = 0; value && box && level < REACH; level++) {
        add(scores, box, value);
        // An `<article>` says where it ends, so what lies around it gets even less.
        if (box.parent && at(prose, box.parent) > at(prose, box)) value /= box.tag === 'article' ? 4 : 2;
        box = box.parent;
      }
    }
    const nearness = this.#nearness();
    return scores.map((score, index) => {
      const box = outline.boxes[index] as Box;
      return score && score * nearness(box) * (NAMED_BODY.test(box.names) ? 1.5 : 1);
    });
  }

  /** Text set straight into a box, with line breaks for paragraphs, has that box for its parent. */
  #parentOf(block: Block): Box {
    const { holder, box } = block;
    if (at(this.prose, box) > proseOf(block)) return box;
    return at(this.prose, holder) > proseOf(block) ? holder : (holder.parent ?? holder);
  }

  /** An article follows its headline. What comes before it, or after much other prose, is likely another text. */
  #nearness(): (box: Box) => number {
    const { outline, headline } = this;
    if (!headline) return () => 1;
    const before = new Float64Array(outline.boxes.length);
    for (const block of outline.blocks) add(before, block.box, proseOf(block) * at(this.trust, block.box));
    let total = 0;
    for (const [index, own] of before.entries()) [before[index], total] = [total, total + own];
    return (box) =>
      box.last < headline.index ? 0.5 : 1 / (1 + Math.max(0, at(before, box) - at(before, headline)) / 2000);
  }

  /** Sites cut a text into boxes of one class, to put adverts and pictures between them. */
  #withLikeSections(core: Box): Box[] {
    const { outline, prose, trust } = this;
    let scope = core;
    for (let level = 0; level < 5 && scope.parent && !this.#isWholeArticle(scope); level++) scope = scope.parent;
    const kinds = new Set(this.#wrappersOf(core).map(kindOf));
    const sections: Box[] = [];
    for (const box of outline.within(scope)) {
      if (sections.at(-1)?.contains(box) || (box !== core && box.contains(core))) continue;
      const isLike = at(prose, box) > 0 && at(trust, box) >= at(trust, core) && kinds.has(kindOf(box));
      if (box === core || (isLike && box.names)) sections.push(box);
    }
    return sections;
  }

  /**
   * A text may also be a row of elements with no class in common: a lead, and sections that each hold paragraphs.
   * They count if they lie side by side under the headline, in the element that holds that too.
   */
  #withPlainSections(sections: Box[]): Box[] {
    const { outline, prose, trust, headline } = this;
    const core = sections.length === 1 ? this.#wrappersOf(sections[0] as Box).at(-1) : undefined;
    const parent = core?.parent;
    if (!core || !parent || !headline || core.contains(headline) || !/^(?:div|section)$/.test(core.tag))
      return sections;
    if (!lineage(parent, 2).some((box) => box.contains(headline) && box.tag !== 'body')) return sections;
    const isText = (box: Box) =>
      box.index > headline.last &&
      at(trust, box) >= at(trust, core) &&
      at(prose, box) > Math.max(60, 0.6 * at(outline.sizes, box));
    const texts = parent.children.filter((box) => box === core || isText(box));
    const isSection = (box: Box) =>
      box.tag === core.tag &&
      (!box.names || !core.names || /\b(?:section|chapter|part|text)\b/.test(box.names)) &&
      outline.within(box, 20).some(({ tag }) => tag === 'p');
    if (texts.filter(isSection).length < 2) return sections;
    return texts.filter(
      (box) => box === core || isSection(box) || box.tag === 'p' || /\b(?:lead|intro|standfirst)\b/.test(box.names),
    );
  }

  /** A box, and those around it that add no prose. */
  #wrappersOf(core: Box): Box[] {
    const boxes = [core];
    for (let box = core.parent; box && at(this.prose, box) === at(this.prose, core); box = box.parent) boxes.push(box);
    return boxes;
  }

  #isWholeArticle(box: Box): boolean {
    return box.tag === 'article' || box.tag === 'main' || (!!this.headline && box.contains(this.headline));
  }
}

/** Sections differ in their later classes, such as `first` or `has-dropcap`. */
function kindOf(box: Box): string {
  return `${box.depth} ${box.tag} ${box.attr('class').trim().split(/\s/, 1)[0]}`;
}
