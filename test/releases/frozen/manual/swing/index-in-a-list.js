import { bind, boundedIndex, createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { combineLatest } from 'rxjs';

export function selectedIndex(input, message, items$, show) {
  const index = boundedIndex({ list: items$ });
  const field = createField({ format: number(), step: 1 });
  attach(input, field, { message });
  bind(field, index);
  combineLatest([items$, index.value$]).subscribe(([items]) => show(items, index.get()));
}
