/** Each colour for a light page and for a dark one. The last five are those of the field's states. */
export const PALETTE = {
  ground: ['#f8f9fb', '#15181e'],
  surface: ['#ffffff', '#1c2028'],
  ink: ['#1a1f29', '#e8ebf1'],
  muted: ['#586173', '#a2abbc'],
  line: ['#dde1e8', '#313846'],
  wire: ['#9aa3b4', '#626c80'],
  accent: ['#6d35d4', '#c3a6ff'],
  idle: ['#475266', '#b4bdce'],
  editing: ['#1a54c2', '#8ab4ff'],
  invalid: ['#b3261e', '#ff9c94'],
  committing: ['#0c6a4d', '#6fd6ae'],
  reverted: ['#835000', '#f0bf66'],
} as const;

/** The chart's look, in terms of the palette's colours as custom properties. */
export const CHART_STYLE = `
svg text { font: 11px ui-monospace, Menlo, 'DejaVu Sans Mono', Consolas, monospace; fill: var(--ink) }
.guard text, .node .event text { fill: var(--muted) }
.arrow path { fill: none; stroke: var(--wire); stroke-width: 1.2 }
.arrow .head { fill: var(--wire); stroke: none }
.arrow.first path { stroke-dasharray: 3 3 }
.label rect { fill: var(--ground); stroke: var(--line) }
.node { color: var(--idle) }
.node[data-name=editing], .node[data-name=waiting] { color: var(--editing) }
.node[data-name=invalid] { color: var(--invalid) }
.node[data-name=committing] { color: var(--committing) }
.node[data-name=reverted] { color: var(--reverted) }
.node rect { fill: var(--surface); stroke: currentColor; stroke-width: 1.3 }
.node.any rect { stroke: var(--wire); stroke-dasharray: 3 3 }
.node path { stroke: currentColor; stroke-opacity: 0.25 }
.node circle { fill: currentColor }
.node .name { font: 600 15px Inter, system-ui, sans-serif; text-anchor: middle; fill: currentColor }
`;
