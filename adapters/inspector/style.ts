import { CHART_STYLE, PALETTE } from './palette.js';

const PANEL_STYLE = `
:host { all: initial !important; display: block !important; height: 100% !important; color-scheme: inherit !important; color: color-mix(in oklab, currentColor, currentColor) !important }
* { box-sizing: border-box; scrollbar-width: thin }
[hidden] { display: none !important }
h2, h3, p, ol, ul, dl, dd { margin: 0; padding: 0 }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
.panel {
  --mono: ui-monospace, Menlo, 'DejaVu Sans Mono', Consolas, monospace;
  container-type: inline-size; display: flex; flex-direction: column; height: 100%; min-height: 320px; max-height: 100vh;
  direction: ltr; color: var(--ink); background: var(--surface); font: 12.5px/1.45 Inter, system-ui, sans-serif;
}
.body {
  flex: 1; display: grid; min-height: 0; gap: 1px; background: var(--line); overflow: auto;
  grid-template: 'moment timeline' minmax(190px, 3fr) 'list timeline' minmax(110px, 2fr) / minmax(0, 1fr) minmax(0, 1.15fr);
}
.body:has(> .chart:not([hidden])) { grid-template: 'chart chart chart' minmax(280px, 1fr) 'moment timeline list' 190px / 32% minmax(0, 1fr) 20% }
.pane { display: flex; flex-direction: column; min-width: 0; min-height: 0; background: var(--surface) }
.chart { grid-area: chart; background: var(--ground) }
.list { grid-area: list }
.moment { grid-area: moment }
.timeline { grid-area: timeline }

.bar { flex: none; display: flex; gap: 4px; align-items: center; height: 36px; padding: 0 6px 0 12px }
.bar.top { gap: 8px; height: 46px; padding: 0 12px; border-bottom: 1px solid var(--line) }
h2 { font-size: 14px; font-weight: 650 }
h3 { margin-right: 4px; color: var(--muted); font-size: 11px; font-weight: 600; letter-spacing: 0.07em; text-transform: uppercase; white-space: nowrap }
.subject { flex: 1; overflow: hidden; color: var(--accent); font: 12px var(--mono); text-overflow: ellipsis; white-space: nowrap }
label { display: flex; gap: 5px; align-items: center; min-height: 24px; margin-right: 4px; color: var(--muted); font-size: 11.5px; white-space: nowrap; cursor: pointer }
[type=checkbox] { margin: 0; accent-color: var(--accent); outline-offset: 2px }
button, select, [type=search] {
  height: 26px; min-width: 26px; padding: 0 9px; border: 1px solid var(--line); border-radius: 6px;
  color: inherit; background: var(--surface); font: inherit; font-size: 12px;
}
button { flex: none; cursor: pointer }
button:hover:enabled { border-color: var(--wire) }
button:disabled { opacity: 0.45; cursor: default }
select { width: 72px; padding: 0 2px }
[type=search] { flex: 1; width: 0 }
::placeholder { color: var(--muted) }
.live[aria-pressed=true], [aria-expanded=true] { border-color: transparent; color: var(--surface); background: var(--accent); outline-offset: 1px }
.status:not(:empty) { padding: 6px 12px; border-bottom: 1px solid var(--line); color: var(--tone, var(--muted)); overflow-wrap: anywhere }
.empty { margin: auto; padding: 16px; color: var(--muted) }
.aside { color: var(--muted) }

.overview { flex: none; padding: 12px; border-bottom: 1px solid var(--line); background: var(--ground) }
.states { display: flex; flex-wrap: wrap; gap: 5px; max-width: 760px; list-style: none }
.state { flex: 1 0 auto; padding: 7px 6px; border: 1px solid var(--line); border-radius: 8px; color: var(--tone); background: var(--surface); font-size: 13px; font-weight: 600; text-align: center }
.state.passed { border: 1px dashed var(--tone) }
.state.active { border-color: var(--tone); color: var(--surface); background: var(--tone) }
.transition { margin-top: 8px; font: 12px/1.5 var(--mono); overflow-wrap: anywhere }
.transition b { color: var(--accent) }
.submit:not(:empty) { flex: none; padding: 8px 12px; border-bottom: 1px solid var(--line); color: var(--muted); overflow-wrap: anywhere }
.submit[data-stopped] { color: var(--invalid); background: color-mix(in srgb, var(--invalid) 7%, var(--surface)) }

.canvas { flex: 1; display: flex; min-height: 0; overflow: auto }
.canvas svg { flex: none; margin: auto }
.legend { flex: none; display: flex; gap: 12px; align-items: start; padding: 3px 12px }
.caption { flex: 1; display: flex; flex-wrap: wrap; gap: 0 16px; color: var(--accent); font: 11px/24px var(--mono) }
.node.active rect { fill: currentColor; filter: drop-shadow(0 2px 9px color-mix(in srgb, currentColor 50%, transparent)) }
.node.active :is(.name, circle), .node.active .event text { fill: var(--surface) }
.node.active path { stroke: var(--surface) }
.node.passed rect { fill: color-mix(in srgb, currentColor 14%, var(--surface)); stroke-width: 2.2; stroke-dasharray: 6 3 }
.arrow.taken path { stroke: var(--accent); stroke-width: 2.4 }
.arrow.taken .head { fill: var(--accent); stroke-linejoin: round }
.label.taken rect { fill: color-mix(in srgb, var(--accent) 10%, var(--surface)); stroke: var(--accent) }
.taken > text, .node .taken > text { fill: var(--accent); font-weight: 700 }
.node .taken > text { text-decoration: underline }

ul { position: relative; flex: 1; min-height: 0; overflow: hidden auto; list-style: none }
ul li { display: flex; gap: 4px; align-items: center; height: 24px; padding: 0 8px 0 12px; font: 11px var(--mono); white-space: nowrap; cursor: pointer }
ul li:hover { background: var(--ground) }
ul li[aria-selected=true] { background: color-mix(in srgb, var(--accent) 9%, var(--surface)); box-shadow: inset 3px 0 var(--accent) }
.what { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis }
.number { min-width: 22px; color: var(--muted) }
[data-name] { --tone: var(--idle) }
[data-name=editing], [data-name=waiting] { --tone: var(--editing) }
[data-name=invalid], [data-name=raised], [data-flag=refused], [data-flag=kept], [data-flag=differs] { --tone: var(--invalid) }
[data-name=committing], [data-name=submitted] { --tone: var(--committing) }
[data-name=reverted], [data-flag=discarded], [data-flag=adjusted] { --tone: var(--reverted) }
.chip { padding: 1px 7px; border-radius: 9px; color: var(--tone); background: color-mix(in srgb, var(--tone) 10%, var(--surface)); font: 11px/1.5 var(--mono) }
.flag { color: var(--tone, var(--muted)); font-size: 11px }

.facts { flex: 1; min-height: 0; padding: 0 12px 8px; overflow: auto }
dl { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 4px 10px; align-items: baseline }
dt { color: var(--muted); font-size: 11.5px }
dd { font: 11.5px/1.5 var(--mono); overflow-wrap: anywhere }
dd .aside { font-family: Inter, system-ui, sans-serif }
dd b { color: var(--invalid); font-weight: 400 }
.text { display: block; min-height: 24px; padding: 2px 7px; border: 1px solid var(--line); border-radius: 5px; background: var(--ground); font-size: 12.5px; white-space: pre-wrap }
mark { color: inherit; background: color-mix(in srgb, var(--accent) 22%, transparent) }
.caret { margin: 0 -1px; border-left: 2px solid var(--line) }
.focused .caret { border-color: var(--accent) }
.why { margin-top: 8px; padding: 5px 8px; border-radius: 6px; color: var(--tone, var(--idle)); background: color-mix(in srgb, var(--tone, var(--idle)) 9%, var(--surface)); font-size: 11.5px; overflow-wrap: anywhere }

@container (width < 620px) {
  .body { grid-template: 'moment' max-content 'timeline' minmax(170px, 1fr) 'list' 120px / minmax(0, 1fr) }
  .body:has(> .chart:not([hidden])) { grid-template: 'chart' minmax(360px, 1fr) 'moment' max-content 'timeline' 170px 'list' 120px / minmax(0, 1fr) }
  .facts { flex: none; min-height: 150px }
  .state { padding-inline: 3px; font-size: 12px }
  .subject { order: 1; flex-basis: 100% }
  h2 { flex: 1 }
  .bar.top { flex-wrap: wrap; gap: 2px 6px; height: auto; padding-block: 6px }
}
@container (width > 1150px) {
  .body { grid-template: 'moment timeline list' minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1.2fr) 280px }
  .body:has(> .chart:not([hidden])) { grid-template: 'chart moment' minmax(0, 1fr) 'chart timeline' minmax(0, 1fr) 'chart list' 130px / minmax(0, 1fr) 390px }
}
@media (forced-colors: active) { .state.active, li[aria-selected=true], .live[aria-pressed=true] { outline: 2px solid Highlight; outline-offset: -2px } }
`;

const colours = (): string[] =>
  Object.entries(PALETTE).map(([name, [light, dark]]) => `--${name}: light-dark(${light}, ${dark})`);

/** A constructed sheet is used where there is one, since a page's content security policy may forbid `<style>`. */
export function applyStyle(root: ShadowRoot): void {
  const text = `.panel { ${colours().join('; ')} } ${CHART_STYLE} ${PANEL_STYLE}`;
  const view = root.ownerDocument.defaultView;
  if (view && root.adoptedStyleSheets) {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(text);
    root.adoptedStyleSheets = [sheet];
  } else root.append(Object.assign(root.ownerDocument.createElement('style'), { textContent: text }));
}
