import { couldBecome, createField, eachLine, ipv4, text } from 'fieldwright';

const address = ipv4();
const hosts = createField({
  format: text(),
  filters: [eachLine(couldBecome(address))],
  validate(lines) {
    const index = lines.split('\n').findIndex((line) => line.trim() && !address.parse(line).ok);
    return index >= 0 && `Finish line ${index + 1}, as in ${address.example}.`;
  },
});

export { address, hosts };
