export { identityOfItem, withIdentity } from './item-identity.ts';
export { parameterName } from './processors.ts';
export { TRACKING_RULE } from './tracking.ts';
