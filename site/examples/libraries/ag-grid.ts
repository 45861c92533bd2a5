import './ag-grid.css';

export const hasOwnStyles = true;
