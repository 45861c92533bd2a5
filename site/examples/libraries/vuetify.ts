import { createVuetify } from 'vuetify';
import 'vuetify/styles';

export const hasOwnStyles = true;

export const plugin = createVuetify({
  theme: { themes: { light: { variables: { 'medium-emphasis-opacity': 0.75 } } } },
});
