import 'fieldwright/element';

export const price = <fieldwright-input name="price" currency="EUR" min={0} aria-label="Price" />;
