// The package exports this only under a condition that would make Vuetify a style sheet too.
import '../../../node_modules/@angular/material/prebuilt-themes/azure-blue.css';
import './column.css';

export const hasOwnStyles = true;
