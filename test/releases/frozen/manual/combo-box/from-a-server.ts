import 'fieldwright/element';

declare function findCities(entry: string): Promise<string[]>;

const city = document.querySelector('fieldwright-input')!; // <fieldwright-input list unfiltered>
const entry = () => city.field?.getSnapshot().text ?? '';
city.addEventListener('input', async () => {
  const asked = entry();
  const found = await findCities(asked);
  if (asked === entry()) city.suggestions = found;
});

export { city, entry };
