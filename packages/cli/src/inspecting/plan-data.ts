import { HttpResponse, isItemClass, nameOf } from '@crawlee-poet/core';
import { isBuiltIn, isRendered, type Plan, providerName, type Step, stepsBelow } from '@crawlee-poet/injector';

/** One thing that is built, in `poet explain --json`. */
export interface Node {
  name: string;
  /** `choice` is an item or page that the rules choose, and `class` a page or anything else with a constructor. */
  kind: 'choice' | 'class' | 'input' | 'service' | 'absent';
  /** The provider of an input, unless that is built in. */
  provider: string | null;
  needs: Node[];
}

export interface PlanData {
  /** Whether the URL is downloaded over plain HTTP. Both can be true, or neither. */
  download: boolean;
  render: boolean;
  tree: Node[];
}

export function planData(plan: Plan): PlanData {
  const nodes = (steps: readonly Step[]): Node[] => steps.flatMap(toNodes);
  const toNodes = (step: Step): Node[] => {
    if (step.kind === 'scope' || step.kind === 'incidental') return [];
    const needs = nodes(step.kind === 'any' && plan.render ? [plan.render] : stepsBelow(step, !!plan.render));
    const node = (name: string, kind: Node['kind'], provider: string | null = null) => [
      { name, kind, provider, needs },
    ];
    if (step.kind === 'any') return node('AnyResponse', 'input');
    if (step.kind === 'dynamic') return node('DynamicDeps', 'input');
    if (step.kind === 'input')
      return node(nameOf(step), 'input', isBuiltIn(step.provider) ? null : providerName(step.provider));
    if (!('type' in step)) return node('undefined', 'absent');
    // A page that nothing replaces is no choice.
    if (step.kind === 'choice' && !isItemClass(step.type) && needs[0]?.name === step.type.name) return needs;
    return node(step.type.name, step.kind);
  };
  const builtIn = plan.inputs.filter(({ provider }) => isBuiltIn(provider));
  return {
    download: builtIn.some(({ type }) => type === HttpResponse),
    render: builtIn.some(({ type }) => isRendered(type)),
    tree: nodes(plan.args),
  };
}

export function treeLines(nodes: readonly Node[], indent?: string): string[] {
  return nodes.flatMap(({ name, kind, provider, needs }, index) => {
    const [branch, below] = index === nodes.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    const note = provider
      ? ` (from ${provider})`
      : { service: ' (a service)', absent: ' (optional, and nothing offers it)' }[kind as string];
    const line = `${indent === undefined ? '' : indent + branch}${name}${note ?? ''}`;
    return [line, ...treeLines(needs, indent === undefined ? '' : indent + below)];
  });
}
