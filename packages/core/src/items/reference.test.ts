import * as poet from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { read, root } from '#kit';
import type { Type } from '../dependencies/dependency.ts';
import { itemBehind } from '../pages/standard.ts';
import { definitionOf, isItemClass } from './item.ts';
import { orderOf } from './order.ts';
import type { FieldShape } from './shape.ts';

const INTRODUCTION = `<!-- The rest is generated from the definitions by: npm test -- items/reference -u -->

## Standard items

A field that is not marked required may be left out, and is then null unless it has a default. A value that breaks
what its row says is [kept and noted](#conventions). \`Product.jsonSchema()\` gives the same as JSON Schema.`;

const exported = Object.values(poet).filter((value) => typeof value === 'function') as Type[];
const classes = exported.filter(isItemClass).sort((a, b) => (a.name < b.name ? -1 : 1));

function link({ name }: Type): string {
  return `[${name}](#${name.toLowerCase()})`;
}

function typeOf({ element, nested, schema, type }: FieldShape): string {
  if (element) return `list of ${typeOf(element)}`;
  if (nested) return link(nested.type);
  const json = poet.z.toJSONSchema(schema, { io: 'input' });
  const inner = json.anyOf?.[0] ?? json;
  if (inner.enum) return inner.enum.map((word) => `\`${word}\``).join(', ');
  return type === 'record' ? 'map' : String([inner.type].flat()[0]);
}

function row(name: string, field: FieldShape): string {
  const order = orderOf(field.schema);
  const absent = field.absent() === null ? '' : `, default \`${JSON.stringify(field.absent())}\``;
  const meaning = `${field.schema.description}${order ? ` It is ${order.relation} \`${order.other}\`.` : ''}`;
  return `| \`${name}\` | ${typeOf(field)}${field.required ? ', required' : absent} | ${meaning} |`;
}

function section(item: Type): string {
  const parent = Object.getPrototypeOf(item);
  if (classes.includes(parent)) return `### ${item.name}\n\nAs ${link(parent)}.`;
  const pages = exported.filter((page) => itemBehind(page) === item).map(({ name }) => `\`${name}\``);
  const rows = [...definitionOf(item).fields].map(([name, field]) => row(name, field));
  const table = ['| Field | Type | Meaning |', '|---|---|---|', ...rows].join('\n');
  return [`#### ${item.name}`, ...(pages.length ? [`Pages: ${pages.sort().join(', ')}.`] : []), table].join('\n\n');
}

function groupOf(item: Type): string {
  if (item.name.endsWith('Metadata')) return 'Metadata';
  return item === poet.CustomAttributes || exported.some((page) => itemBehind(page) === item)
    ? 'Main items'
    : 'Components';
}

test('the item reference is up to date', async () => {
  const groups = ['Main items', 'Components', 'Metadata'].flatMap((group) => {
    const members = classes.filter((item) => groupOf(item) === group);
    return [`### ${group}`, members.map(link).join(', '), ...members.map(section)];
  });
  const file = `${root}/docs/reference/items.md`;
  const [written] = read(file).split(INTRODUCTION.split('\n')[0]!);
  await expect(`${written}${[INTRODUCTION, ...groups].join('\n\n')}\n`).toMatchFileSnapshot(file);
});

test.each(classes.map((item) => [item.name, item] as const))(
  '%s describes each field in its JSON Schema',
  (title, item) => {
    const fields = [...definitionOf(item).fields.keys()];
    const properties = Object.fromEntries(fields.map((name) => [name, { description: expect.any(String) }]));
    expect((item as typeof poet.Product).jsonSchema()).toMatchObject({ title, properties });
  },
);
