import 'fieldwright/element';

// In your application this asks a server.
const findCities = async (text: string) =>
  ['Kraków', 'Lisbon', 'Ljubljana', 'Lyon', 'Malmö'].filter((name) =>
    name.toLowerCase().startsWith(text.toLowerCase()),
  );

const city = document.querySelector('fieldwright-input')!;
const text = () => city.field?.getSnapshot().text ?? '';

city.addEventListener('input', async () => {
  const asked = text();
  const found = await findCities(asked);
  if (asked === text()) city.suggestions = found;
});

export { findCities, city, text };
