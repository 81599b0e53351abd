import * as poet from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { root } from '#kit';
import type { Type } from '../dependencies/dependency.ts';
import { itemBehind } from '../pages/standard.ts';
import { definitionOf, isItemClass } from './item.ts';
import { orderOf } from './order.ts';
import type { FieldShape } from './shape.ts';

const INTRODUCTION = `# Item reference

Generated from the definitions by \`npm test -- items/reference -u\`. [Items](items.md) says how to use them.

A field that is not marked required may be left out, and is then null unless it has a default. A value that breaks
what its row says is [kept and noted](items.md#conventions). \`Product.jsonSchema()\` gives the same as JSON Schema.`;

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
  return [`### ${item.name}`, ...(pages.length ? [`Pages: ${pages.sort().join(', ')}.`] : []), table].join('\n\n');
}

function groupOf(item: Type): string {
  if (item.name.endsWith('Metadata')) return 'Metadata';
  return item === poet.CustomAttributes || exported.some((page) => itemBehind(page) === item) ? 'Items' : 'Components';
}

test('the item reference is up to date', async () => {
  const groups = ['Items', 'Components', 'Metadata'].flatMap((group) => {
    const members = classes.filter((item) => groupOf(item) === group);
    return [`## ${group}`, members.map(link).join(', '), ...members.map(section)];
  });
  await expect(`${[INTRODUCTION, ...groups].join('\n\n')}\n`).toMatchFileSnapshot(`${root}/docs/item-reference.md`);
});

test.each(classes.map((item) => [item.name, item] as const))(
  '%s describes each field in its JSON Schema',
  (title, item) => {
    const fields = [...definitionOf(item).fields.keys()];
    const properties = Object.fromEntries(fields.map((name) => [name, { description: expect.any(String) }]));
    expect((item as typeof poet.Product).jsonSchema()).toMatchObject({ title, properties });
  },
);
