import { bind, boundedProperty, createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const [percent, factor, slider] = document.querySelectorAll('input');
const volume = boundedProperty({ value: 0.4, min: 0, max: 1 });

for (const [input, format] of [
  [percent!, number({ locale: 'en-US', style: 'percent' })],
  [factor!, number({ locale: 'en-US', maximumFractionDigits: 2 })],
] as const) {
  const field = createField({ format });
  attach(input, field);
  bind(field, volume);
}

slider!.oninput = () => volume.set(slider!.valueAsNumber);
volume.value$.subscribe((value) => (slider!.valueAsNumber = value));

export { percent, factor, slider, volume };
