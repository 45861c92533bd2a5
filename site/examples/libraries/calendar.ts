import 'react-day-picker/style.css';
import './calendar.css';
