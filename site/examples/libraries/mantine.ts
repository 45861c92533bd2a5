import '@mantine/core/styles.css';
import './mantine.css';

export const hasOwnStyles = true;
