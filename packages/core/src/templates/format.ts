// Python's `str.format()`, for text and numbers. A field names an argument, and cannot reach into it.

const FIELD = /\{\{|\}\}|\{([^{}]*)\}|[{}]/g;
/** `[[fill]align][sign][0][width][grouping][.precision][type]`, as in `*>8` and `+08,.2f`. */
const SPEC = /^(?:(.)?([<>^=]))?([-+ ])?(0)?(\d+)?([,_])?(?:\.(\d+))?([sdbxXof])?$/su;
const RADIXES: Readonly<Record<string, number>> = { d: 10, b: 2, o: 8, x: 16, X: 16 };

export function formatString(template: string, args: unknown[], named: Record<string, unknown>): string {
  let next = 0;
  return template.replace(FIELD, (whole, field: string | undefined) => {
    if (whole === '{{' || whole === '}}') return whole.charAt(0);
    const [, name, spec = ''] = /^(\w*)(?:!s)?(?::(.*))?$/s.exec(field ?? whole) ?? [];
    if (name === undefined) throw new Error(`"${whole}" is not a field such as {}, {0}, {name} or {:>5}`);
    const position = name ? Number(name) : next++;
    const value = Number.isInteger(position) ? args[position] : Object.hasOwn(named, name) ? named[name] : undefined;
    if (value === undefined) throw new Error(`there is no argument for "${whole}"`);
    return formatValue(value, spec);
  });
}

function formatValue(value: unknown, spec: string): string {
  const [isKnown, fill, align, sign, zero, width = 0, grouping, precision, type] = SPEC.exec(spec) ?? [];
  const misfit = () => new Error(`the format ":${spec}" is not known for ${JSON.stringify(value)}`);
  if (isKnown === undefined || (typeof value === 'object' && value)) throw misfit();
  const pad = (text: string, side: string) => padded(text, Number(width), fill ?? zero ?? ' ', align ?? side);
  if (typeof value !== 'number') {
    if (sign || grouping || align === '=' || (type ?? 's') !== 's') throw misfit();
    const text = typeof value === 'string' ? value : value === null ? 'None' : value ? 'True' : 'False';
    return pad([...text].slice(0, Number(precision ?? Infinity)).join(''), '<');
  }
  const digits = digitsOf(Math.abs(value), type, precision);
  // Python also groups the zeros that fill a width, and other radixes by fours.
  if (digits === undefined || (grouping && (zero || (RADIXES[type ?? 'd'] ?? 10) !== 10))) throw misfit();
  const grouped = grouping ? digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, grouping)) : digits;
  return pad((value < 0 ? '-' : (sign?.replace('-', '') ?? '')) + grouped, zero ? '=' : '>');
}

function digitsOf(value: number, type: string | undefined, precision: string | undefined): string | undefined {
  if (type === 'f') return fixed(value, Number(precision ?? 6));
  if (precision !== undefined) return undefined;
  if (!type) return String(value);
  const digits = RADIXES[type] && Number.isInteger(value) ? value.toString(RADIXES[type]) : undefined;
  return type === 'X' ? digits?.toUpperCase() : digits;
}

/** Python rounds an exact half to the even digit, where `toFixed` rounds it up. */
function fixed(value: number, places: number): string {
  const half = new RegExp(`^(\\d+\\.\\d{${places}})(?<=[02468]\\.?)50*$`).exec(value.toFixed(100));
  return half?.[1]?.replace(/\.$/, '') ?? value.toFixed(places);
}

/** `side` is where the text goes: `<`, `>` or `^`. With `=` the fill comes between a sign and the digits. */
export function padded(text: string, width: number, fill: string, side: string): string {
  if ([...fill].length !== 1) throw new Error('the fill must be one character');
  const room = Math.max(width - [...text].length, 0);
  if (side === '=') return text.replace(/^[+-]?/, (sign) => sign + fill.repeat(room));
  const before = side === '<' ? 0 : side === '>' ? room : Math.floor(room / 2);
  return fill.repeat(before) + text + fill.repeat(room - before);
}
