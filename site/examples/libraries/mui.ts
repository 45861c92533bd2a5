import './column.css';

export const hasOwnStyles = true;
