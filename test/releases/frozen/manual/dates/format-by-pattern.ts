import { datePattern } from 'fieldwright';

datePattern("EEE, d MMM yyyy 'at' HH:mm", { locale: 'en-US' }).format('2026-03-09T13:05:00');
// 'Mon, 9 Mar 2026 at 13:05'
