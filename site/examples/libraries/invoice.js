import './invoice.css';
