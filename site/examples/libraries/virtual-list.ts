import './virtual-list.css';
