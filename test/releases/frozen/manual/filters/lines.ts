import { couldBecome, createField, eachLine, ipv4 } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const address = ipv4();
const isUnfinished = (line: string) => line.trim() && !address.parse(line).ok;

export const hosts = createField({
  value: '10.0.0.1\n192.168.0.1',
  policy: 'COMMIT',
  filters: [eachLine(couldBecome(address))],
  validate(text) {
    const index = text.split('\n').findIndex(isUnfinished);
    return index >= 0 && `Finish line ${index + 1}, as in ${address.example}.`;
  },
});

attach(document.querySelector('textarea')!, hosts, {
  message: document.querySelector('p'),
});

export { address, isUnfinished };
