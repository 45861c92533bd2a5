import { boundedProperty } from 'fieldwright';
import { BehaviorSubject } from 'rxjs';

const seatsLeft = new BehaviorSubject(8);
const seats = boundedProperty({ value: 2, min: 1, max: seatsLeft });

seats.set(20); // { accepted: true, value: 8 }
seatsLeft.next(5); // the value follows it down to 5

export { seatsLeft, seats };
