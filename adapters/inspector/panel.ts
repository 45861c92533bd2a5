import { activeIn } from './account.js';
import { createChartView } from './chart-view.js';
import { followColorScheme } from './color-scheme.js';
import { highlight } from './elements.js';
import { exportScenarios } from './export.js';
import { drawFacts, stateChip } from './facts.js';
import { createFileControls } from './files.js';
import { createListbox } from './listbox.js';
import { builderFor } from './markup.js';
import { drawOverview } from './overview.js';
import type { Recorder } from './recorder.js';
import { contextOf, latestOf, titleOfTrack, type Entry, type Track } from './track.js';
import { applyStyle } from './style.js';
import { sentenceFor } from './submit-report.js';
import { createTimeline } from './timeline.js';

const EMPTY = 'Pass “inspect” to a field or a form, or load a scenario.';

function noteOn({ loaded, hasStandIns, stopped, entries }: Track): string | false {
  if (!loaded) return stopped && 'disposed';
  return hasStandIns ? 'redacted' : entries.some(({ differences }) => differences) ? 'differs' : 'loaded';
}

/** Shows a recorder inside an element. Gives the function that takes it away again. */
export function mountPanel(
  parent: Element,
  recorder: Recorder,
  load: (text: string) => Promise<void>,
): () => void {
  const document = parent.ownerDocument;
  const view = document.defaultView;
  const h = builderFor(document);
  let track: Track | undefined;
  let picked: Entry | undefined;
  let shownAttention: Recorder['attention'];
  let drawn: unknown[] = [];
  let unhighlight = () => {};
  let waiting = false;

  const chart = createChartView(h);
  const timeline = createTimeline(h, (entry) => turnTo(track, entry), draw);
  const files = createFileControls(
    h,
    () => ({ name: track!.name, text: exportScenarios([track!], recorder) }),
    load,
  );
  const fields = createListbox<Track>(h, {
    name: 'fields',
    label: 'Machines',
    signature: (item) => `${titleOfTrack(item)} ${activeIn(latestOf(item).after)} ${noteOn(item)}`,
    draw: (item) => [
      h('span', { class: 'what', title: titleOfTrack(item) }, `${titleOfTrack(item)} `),
      noteOn(item)
        ? h('span', { class: 'flag', 'data-flag': noteOn(item) as string }, noteOn(item))
        : stateChip(h, activeIn(latestOf(item).after).join(' ')),
    ],
    pick(item) {
      turnTo(item, item.loaded ? item.entries[0] : undefined);
      item.element?.deref()?.scrollIntoView?.({ block: 'nearest' });
    },
    point(item) {
      unhighlight();
      unhighlight = highlight(item?.element?.deref());
    },
  });

  const title = h('span', { class: 'subject' });
  const moment = h('h3');
  const facts = h('div', { class: 'facts', tabindex: '0', role: 'group', 'aria-label': 'Details' });
  const narrow = h('input', { type: 'checkbox', checked: '' });
  const policyName = h('span');
  const narrowing = h('label', {}, narrow, policyName);
  const overview = h('div', { class: 'overview' });
  const submit = h('p', { class: 'submit' });
  const toggle = h('button', { type: 'button', 'aria-expanded': 'false' }, 'Full chart');
  const chartPane = h(
    'div',
    { class: 'pane chart', hidden: '' },
    chart.element,
    h('div', { class: 'legend' }, chart.caption, narrowing),
  );
  narrow.addEventListener('change', draw);
  toggle.addEventListener('click', () => {
    chartPane.hidden = !chartPane.hidden;
    toggle.setAttribute('aria-expanded', String(!chartPane.hidden));
    draw();
  });

  const panel = h(
    'section',
    { class: 'panel', 'aria-label': 'Field inspector' },
    h(
      'div',
      { class: 'bar top' },
      h('h2', {}, 'Inspector'),
      title,
      toggle,
      files.save,
      files.open,
      files.chooser,
    ),
    files.status,
    overview,
    submit,
    h(
      'div',
      { class: 'body' },
      chartPane,
      h('div', { class: 'pane moment' }, h('div', { class: 'bar' }, moment), facts),
      timeline.element,
      h('div', { class: 'pane list' }, h('div', { class: 'bar' }, h('h3', {}, 'Machines')), fields.element),
    ),
  );
  // A click here would blur the field on show, and its policy would change the very state being looked at.
  panel.addEventListener('mousedown', (event) => {
    const holdsFocus = track?.element?.deref()?.matches(':focus');
    if (holdsFocus && !(event.target as Element).closest('select, [type=search], .facts'))
      event.preventDefault();
  });

  function turnTo(next: Track | undefined, entry: Entry | undefined): void {
    [track, picked] = [next, entry];
    draw();
  }

  function draw(): void {
    recorder.findElements();
    const { tracks, attention, lastSubmit } = recorder;
    if (attention && attention !== shownAttention) {
      ({ track } = shownAttention = attention);
      picked = track.loaded ? track.entries[0] : undefined;
    }
    if (!track || !tracks.includes(track)) [track, picked] = [tracks[0], undefined];
    const entry = picked ?? (track && latestOf(track));
    const hidden = !!track && recorder.hides(track);
    const policy = track?.isField ? contextOf(entry!.after).settings.policy : undefined;

    const now = [entry, entry?.differences, picked, hidden, narrow.checked, chartPane.hidden, track?.name];
    if (now.some((part, index) => part !== drawn[index])) {
      drawn = now;
      title.textContent = track ? titleOfTrack(track) : '';
      moment.textContent = picked ? `After entry ${picked.number}` : 'Now';
      policyName.textContent = `Only ${policy}`;
      narrowing.hidden = !policy;
      files.save.disabled = !track?.isField;
      facts.replaceChildren(...(track ? drawFacts(h, entry!, track, hidden) : []));
      overview.replaceChildren(
        ...(track ? drawOverview(h, entry!, track, hidden) : [h('p', { class: 'aside' }, EMPTY)]),
      );
      toggle.disabled = !track;
      if (entry && !chartPane.hidden) chart.show(entry, narrow.checked ? policy : undefined);
    }
    submit.textContent = lastSubmit ? sentenceFor(lastSubmit, (other) => recorder.hides(other)) : '';
    submit.toggleAttribute('data-stopped', !!lastSubmit?.stoppers.length);
    followColorScheme(host, panel);
    fields.element.hidden = !track;
    fields.show(tracks, track);
    timeline.show(track, picked, hidden);
  }

  /** A keystroke only records. Drawing waits for the next frame, and happens once for all that came before it. */
  function drawSoon(): void {
    if (waiting) return;
    waiting = true;
    const run = () => {
      waiting = false;
      if (recorder.listeners.has(drawSoon)) draw();
    };
    if (view?.requestAnimationFrame) view.requestAnimationFrame(run);
    else queueMicrotask(run);
  }

  const host = h('div', { 'data-fieldwright-inspector': '' });
  const root = host.attachShadow({ mode: 'open' });
  applyStyle(root);
  root.append(panel);
  parent.append(host);
  // No event tells of a field being attached, of its input becoming a password, or of a new theme.
  const observer = view ? new view.MutationObserver(drawSoon) : undefined;
  observer?.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-state', 'type', 'autocomplete', 'class', 'data-theme'],
  });
  observer?.observe(document.documentElement, { attributes: true });
  const system = view?.matchMedia?.('(prefers-color-scheme: dark)');
  system?.addEventListener('change', drawSoon);
  recorder.documents.add(document);
  recorder.listeners.add(drawSoon);
  draw();

  return () => {
    recorder.listeners.delete(drawSoon);
    observer?.disconnect();
    system?.removeEventListener('change', drawSoon);
    unhighlight();
    host.remove();
  };
}
