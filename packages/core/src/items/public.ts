export * from './components.ts';
export { defineItem, Item, type ItemClass } from './item.ts';
export * from './metadata.ts';
export * from './product.ts';
export { Header, ProbabilityRequest, Request } from './request.ts';
export { ItemShapeError } from './shape.ts';
