class Markup {
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

function render(value) {
  if (Array.isArray(value)) return value.map(render).join('');
  if (value instanceof Markup) return value.text;
  return value === false || value == null
    ? ''
    : String(value).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A template tag that escapes what is put into it. */
export function html(strings, ...values) {
  return new Markup(strings.map((text, index) => text + render(values[index])).join(''));
}

export function page(title, body) {
  const text = html`<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${title}</title></head>
<body>${body}</body>
</html>`;
  return { headers: { 'content-type': 'text/html; charset=utf-8' }, body: String(text) };
}

export function json(value) {
  return { headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}
