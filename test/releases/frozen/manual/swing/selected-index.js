import { bind, boundedIndex, createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { BehaviorSubject, combineLatest } from 'rxjs';

const [input, message, add, remove, output] = document.querySelectorAll('input, p, button, output');

const items$ = new BehaviorSubject(['A', 'B', 'C']);
const index = boundedIndex({ list: items$ });
const field = createField({ format: number(), step: 1 });
attach(input, field, { message });
bind(field, index);

add.onclick = () => items$.next([...items$.value, 'New']);
remove.onclick = () => items$.next(items$.value.slice(0, -1));
combineLatest([items$, index.value$]).subscribe(([items]) => {
  output.value = items.map((item, at) => (at === index.get() ? `[${item}]` : item)).join(' ');
});
