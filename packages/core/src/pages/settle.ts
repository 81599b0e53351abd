import { type FieldShape, ItemShapeError } from '../items/shape.ts';
import { type Selector, selectionOf } from '../selector/selector.ts';

/** Gives a processed value the form that it has in the item. A selection that no processor took becomes its text. */
export function settle(value: unknown, name: string, shape: FieldShape | undefined): unknown {
  if (typeof value !== 'object' || value === null)
    return shape && value != null ? build(value, name, shape) : (value ?? null);
  const selection = selectionOf(value);
  const plain = selection ? fromSelection(selection, shape) : value;
  return shape ? build(plain, name, shape) : plain;
}

function build(value: unknown, name: string, shape: FieldShape): unknown {
  try {
    return shape.build(value, 'code');
  } catch (error) {
    throw error instanceof ItemShapeError ? error.within(name) : error;
  }
}

function fromSelection(selection: readonly Selector[], shape: FieldShape | undefined): unknown {
  const { element } = shape ?? {};
  if (element) return selection.map((one) => fromSelector(one, element)).filter((one) => one !== null);
  return selection[0] ? fromSelector(selection[0], shape) : null;
}

function fromSelector(selector: Selector, shape: FieldShape | undefined): unknown {
  if (!selector.node && typeof selector.value !== 'string' && shape?.type !== 'string') return selector.value;
  // Microdata keeps a value in `content`, on a <meta> or on an empty element.
  const text = selector.text() || selector.attr('content')?.trim();
  if (!text) return null;
  return shape?.type === 'number' && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}
