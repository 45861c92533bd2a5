import {
  chooses,
  clicks,
  clicksOn,
  doesNotSee,
  enters,
  pastes,
  presses,
  reloads,
  sees,
  types,
} from './example-steps.js';

// For each live example, what its page tells the reader to try and what it promises. Inner lists only group the steps.

const TOLD = /could not be taken/;
const stray = (key) => `Remove or replace the stray character “${key}”.`;
const CARD = '"card":"4242424242424242"';

/** A form with an amount of at most 5,000 saves nothing for 9000 or `12q`, and then the mended amount. */
const payment = (saved = `{"amount":1250,"due":"2027-03-09",${CARD}}`, name = 'Amount') => [
  enters(name, '9000\t'),
  sees(/Enter \$?5,000(\.00)? or less/),
  clicks('Save'),
  doesNotSee(/^Saved/),
  enters(name, '12q'),
  sees(/^\[\$?12q]$/, stray('q')),
  types('⌫50'),
  clicks('Save'),
  sees(`Saved: ${saved}`),
];
const withoutCard = payment('{"amount":1250,"due":"2027-03-09"}');
const withPhone = payment('{"amount":1250,"due":"2027-03-09","phone":"2025550143"}');
const price = [
  [enters('Price', '1234.5\t'), sees('[€1,234.50]')],
  [
    enters('Price', '12q'),
    sees('[€12q]', stray('q')),
    types('⌫\t'),
    sees('[€12.00]'),
    doesNotSee(stray('q')),
  ],
];
const card = [
  enters('Card', '4242x'),
  sees('[4242x]', 'Remove or replace the stray character.'),
  types('⌫424242424242\t'),
  sees('[4242 4242 4242 4242]'),
];
const posted = payment('{"amount":"1250","due":"2027-03-09"}');

const FRAMEWORKS = {
  ...Object.fromEntries(
    'angular formik mantine mui react-hook-form svelte tanstack-form vee-validate vuetify'
      .split(' ')
      .map((page) => [`${page}/payment`, payment()]),
  ),
  'ag-grid/payment': [
    [clicks('$100.00'), types('5k\t'), sees('$5.00', /^Amount for Rent: .*“5k”/)],
    [clicks('Save'), doesNotSee(/^Saved/), clicks('Save')],
    sees('Saved: [{"item":"Rent","amount":5},{"item":"Water","amount":40}]'),
  ],
  'alpine/payment': withoutCard,
  'angular-material/payment': withoutCard,
  'ant-design/payment': [clicks('Open the modal'), sees('[$100.00]'), ...payment()],
  'autosave/payment': [
    [enters('Amount', '12'), sees('Saved: {"amount":12}', '[$12]')],
    [types('50'), sees('Saved: {"amount":1250}')],
  ],
  'calendar/payment': withoutCard,
  'htmx/payment': [...posted, sees('[$1,250.00]')],
  'react/bid': [
    enters('Bid', '18.5\t'),
    sees('[18,50 €]'),
    enters('Bid', '0\t'),
    sees('Enter 1,00 € or more.'),
  ],
  'react/card': card,
  'react/payment': withPhone,
  'react/price': price,
  'shadcn/payment': [
    [enters('Amount', '9000'), clicks('Terms'), sees(/^Amount: Your entry .* was discarded/)],
    [clicks('Save'), doesNotSee(/^Saved/), clicks('Save')],
    sees(`Saved: {"amount":100,"due":"2027-03-09",${CARD}}`),
  ],
  'turbo/payment': [...posted, sees('[$1,250.00]')],
  'vee-validate/with-field': payment('{"amount":1250}'),
  'virtual-list/payment': [
    sees('Row 1', 'Row 2'),
    enters('Amount, row 2', '1250\n'),
    sees('Saved: [100, 1250, 100 × 998]'),
  ],
  'vue/card': card,
  'vue/payment': withPhone,
  'vue/price': [enters('Price', '1234\t'), sees('[1,234]'), enters('Price', '-1'), sees('Enter 0 or more.')],
  'wizard/payment': [
    [enters('Card', '4242'), clicks('Next'), sees('[4242]'), doesNotSee('Back')],
    [enters('Card', '4242424242424242'), clicks('Next'), ...payment()],
  ],
};

const FORMATS = {
  'calculator/budget': [
    [enters('Budget', '⇲-10%'), sees('= $1,080.00'), types('\n'), sees('budget: 1080')],
    [enters('Budget', '2.5k\n'), sees('budget: 2500')],
  ],

  'dates/date': [
    [enters('Delivery', '392027\t'), sees('[March 9, 2027]', 'delivery: "2027-03-09"')],
    [enters('Delivery', '10 mar 2027\n'), sees('delivery: "2027-03-10"')],
    [
      enters('Delivery', '02/31/2027\t'),
      sees('[02/31/2027]', 'That month has 28 days. Enter a day from 1 to 28.'),
    ],
  ],
  'dates/time': [
    [enters('Alarm', '930p\n'), sees('alarm: "21:30"'), enters('Alarm', 'noon\n'), sees('alarm: "12:00"')],
    sees('[09/03/2027, 13:05]'),
  ],
  'dates/guide': [
    enters('Date of birth', '0903'),
    sees('guide: .JJJJ'),
    types('1990\t'),
    sees('born: "1990-03-09"'),
  ],
  'dates/parts': [enters('Start', '←d\t'), sees('[December 9, 2027]', 'start: "2027-12-09"')],
  'dates/calendars': [enters('Thai', '1/4/2570\n'), sees('thai: "2027-04-01"', '[۱۴۰۴/۱۲/۱۸]')],
  'dates/pattern': [
    enters('Logged', '20270102030405\n'),
    sees('[2027-01-02 03:04:05]', 'logged: "2027-01-02T03:04:05"'),
  ],

  'identifiers/card': [
    enters('Card number', '378282246310005\t831\t'),
    sees('[3782 822463 10005]', 'cardNumber: "378282246310005"', '[08/31]'),
  ],
  'identifiers/iban': [
    enters('Account', '⇲⌫5\t'),
    sees(/^A character is wrong/, 'account: "BE68539007547034"'),
  ],
  'identifiers/phone': [
    [enters('Mobile', '2025550123\n'), sees('[(202) 555-0123]', 'mobile: "+12025550123"')],
    [enters('Mobile', '+442079460018\n'), sees('mobile: "+442079460018"')],
  ],
  'identifiers/country-menu': [
    [enters('Phone', '+442079460018\t'), sees('[GB]', '[020 7946 0018]')],
    [chooses('United States'), enters('Phone', '2025550123\n'), sees('field: "+12025550123"')],
  ],
  'identifiers/code': [pastes('Code', 'Your code is 123 456. It lasts 10 minutes.'), sees('code: "123456"')],

  'masks/patterns': [
    [pastes('Phone', '202.555.0147'), sees('[(202) 555-0147]', 'phone: "2025550147"')],
    [
      enters('Phone', '20255501489\t'),
      sees('[(202) 555-01489]', 'phone: "2025550147"'),
      enters('Plate', 'ab12\n'),
      sees('plate: "AB-12"'),
    ],
  ],
  'masks/switching': [
    [enters('From list', '12345678901'), sees('[123.456.789-01]'), types('2'), sees('[12.345.678/9012]')],
    [enters('From function', '12345678000195\n'), sees('[12.345.678/0001-95]')],
  ],
  'masks/overwrite': [enters('Mac address', 'a1b'), sees('[A1:B_:__:__:__:__]')],
  'masks/symbols': [enters('Vehicle', '1hgio'), sees('[1HG]')],

  'numbers/money': [
    [enters('Dollars', '1234.5'), sees('[$1,234.5]'), types('\t'), sees('[$1,234.50]', 'dollars: 1234.5')],
    [pastes('Dollars', '1.234,56'), sees('dollars: 1234.56', '[1.234,50 €]')],
    [enters('Dollars', '12.345\t'), sees('[$12.345]', 'dollars: 1234.56')],
  ],
  'numbers/kinds': [enters('Quantity', '1.5\t7\t'), sees(/whole number/, 'quantity: null', 'rate: 0.07')],
  'numbers/exact': [enters('Price', '5.1\t⇱↑'), sees('price: 510', 'balance: "-9007199254740992.25"')],
  'numbers/register': [enters('Amount', '123\t'), sees('[$1.23]', 'amount: 1.23')],
  'numbers/separators': [sees('[1 234,5]'), enters('Amount', '1,234\t'), sees('amount: 1.234')],
  'numbers/pattern': [enters('Weight', '72\t'), sees('[72.0 kg]', 'weight: 72')],

  'own-format/hex': [
    [enters('Address', 'ff\n'), sees('[0xFF]', 'address: 255')],
    [enters('Address', '12x\n'), sees('[12x]', /0xFF/, 'address: 255')],
  ],
  'own-format/sort-code': [enters('Sort code', '12x3456\t'), sees('[12-34-56]', 'sortCode: "123456"', TOLD)],

  'ready-made/addresses': [
    [pastes('Email address', 'Ann Lee <ann@Example.com>'), types('example.com\t192168.0.1\t')],
    sees('emailAddress: "ann@example.com"', 'website: "https://example.com/"', 'host: "192.168.0.1"'),
  ],
  'ready-made/measures': [enters('Width', '0.75\t90m\t'), sees('[3/4]', '[01:30:00]', 'runningTime: 5400')],
  'ready-made/list': [enters('Size', 'm\th\t'), sees('size: "Medium"', '[High]', 'priority: 5')],
  'ready-made/affix': [enters('Score', '7/10\n'), sees('[7 / 10]', 'score: 7')],
  'ready-made/show-last': [sees('[••••-••••-1881]'), enters('Account', ''), sees('[4012-8888-1881]')],
  'ready-made/map': [enters('Due', '932027\n'), sees("due: new Date('2027-03-09T00:00:00.000Z')")],

  'relative-and-zoned-dates/relative': [
    [enters('Due', 'tomorrow'), sees(/^= \d\d\/\d\d\/\d{4}$/), types('\n'), sees(/^due: "\d{4}-/)],
    [presses('ControlOrMeta+z'), sees('[tomorrow]')],
  ],
  'relative-and-zoned-dates/range': [
    enters('Stay', '3/9/27 to 3/12/27\n'),
    sees('stay: "2027-03-09/2027-03-12"'),
  ],
  'relative-and-zoned-dates/open': [
    [enters('Lease', '3/9/2027 -\n'), sees('lease: "2027-03-09/.."')],
    [
      enters('Lease', '- 3/12/2027\n'),
      enters('Shift', '22:00-06:00\n'),
      sees('lease: "../2027-03-12"', 'shift: "22:00/06:00"'),
    ],
  ],
  'relative-and-zoned-dates/zoned': [
    [enters('Meeting', `⇱${'→'.repeat(13)}↑↑`), sees('meeting: "2026-11-01T01:30:00-05:00"')],
    [pastes('Meeting', '2026-07-01T16:00:00Z'), sees('meeting: "2026-07-01T12:00:00-04:00"')],
  ],
};

const FIELDS = {
  'accessibility/described': [enters('Due date', '392027\t'), sees('due: "2027-03-09"')],

  'combo-box/options': [enters('Your share', 'thi↓\n'), sees('[33%]', 'share: 0.3333')],
  'combo-box/search': [
    enters('City', 'l'),
    sees('Lisbon', 'Lyon'),
    doesNotSee('Malmö'),
    types('↓↓\n'),
    sees('city: "Ljubljana"'),
  ],
  'combo-box/datalist': [sees('option: £1,000.00'), enters('Donation', '7\t'), sees('donation: 7')],

  'dom/attach': [
    sees('placeholder: TT.MM.JJJJ'),
    enters('Due date', '9.3.27\t'),
    sees('due: "2027-03-09"'),
    enters('Due date', '31.2.27\t'),
    sees('That month has 28 days. Enter a day from 1 to 28.'),
  ],

  'element/wrapped': [enters('Price', '18,5'), clicks('Save'), sees('Saved: {"price":"18.5"}')],
  'element/alone': [
    [
      clicksOn('#boxes [part~=increment]'),
      clicks('Save'),
      sees('Saved: {"delivery":"2027-01-15","boxes":"3"}'),
    ],
    [clicks('Reset'), sees('[2]')],
  ],
  'element/guide': [enters('Phone', '2025'), sees('guide: __-____', '[(202) 5]')],

  'filters/limit': [
    enters('Coupon', 'ab '),
    sees('Use letters and digits only.'),
    types('12345'),
    sees('[AB1234]'),
  ],
  'filters/lines': [
    [enters('Allowed hosts', '1.2.3.4x\n256\t'), sees('[1.2.3.4\n25]', /^Finish line 2/)],
    [enters('Allowed hosts', '1.2.3.4'), presses('ControlOrMeta+Enter'), sees('hosts: "1.2.3.4"')],
  ],
  'filters/own-filter': [enters('Formula', ' '), sees(/^Start with something/), types('f(x'), sees('[f(x)]')],
  'filters/template': [enters('Order', '1234→abcde\n'), sees('order: "123 × item ABCD"')],
  'filters/console': [enters('Console', 'echo\nl⌫⌫⇱↑x'), sees('[$ echo\n4\n$ x]')],
  'filters/caret': [enters('Greeting', '⇲←←X'), sees('[Hello X{name}!]')],

  'forms/submit': [
    [
      enters('Amount', '9000\n'),
      clicks('Save'),
      sees('[$9,000]', 'Enter $5,000.00 or less.'),
      doesNotSee(/^Saved/),
    ],
    [enters('Amount', '12.5'), clicks('Save'), sees('Saved: {"amount":"12.5"}')],
    [
      enters('Amount', '5k'),
      clicks('Save'),
      clicks('Save'),
      sees('[$5k]', stray('k'), 'Saved: {"amount":"12.5"}'),
    ],
  ],
  'forms/ok-button': [
    [enters('Limit', '9000'), clicks('OK'), sees('Enter 5,000 or less.'), doesNotSee(/^The limit/)],
    [enters('Limit', '900'), clicks('OK'), sees('The limit is 900.')],
  ],
  'forms/group': [
    [enters('To', '3/1/27'), clicks('Book'), sees('Enter a day after the start.')],
    [enters('To', '4/1/27'), clicks('Book'), sees('Booked until 2027-04-01.')],
  ],

  'getting-started/first-component': price,
  'getting-started/first-form': [
    [enters('Price', '18.5'), clicks('Save'), sees('[18,50 €]', 'Saved: {"price":"18.5"}')],
    [enters('Price', '5k'), clicks('Save'), clicks('Save'), sees(stray('k'), 'Saved: {"price":"18.5"}')],
    [enters('Price', '5k⌫000'), clicks('Save'), sees('Saved: {"price":"5000"}')],
  ],
  'getting-started/first-field': [enters('Price', '9000\t'), sees('Enter $5,000.00 or less.', 'price: 19.9')],

  'inspector/inspected': [
    enters('Price', '12q⌫3\n'),
    sees('price: 123'),
    enters('Price', '9000\t'),
    sees(/was discarded/),
  ],

  'xstate/checkout': [
    [enters('Amount', '1250\t3/9'), reloads, sees('[$1,250.00]', '[3/9]')],
    [clicks('Next'), sees('focus: 3/9'), types('⇲/2027\n')],
    [
      enters('Card', '4242'),
      reloads,
      sees('[]'),
      clicks('Pay $1,250.00'),
      sees(/^Enter a value/),
      doesNotSee(/^Saved/),
    ],
    [
      enters('Card', '4242424242424242\n'),
      sees(`Saved: {"amount":1250,"due":"2027-03-09",${CARD}}`, 'Thank you.'),
    ],
  ],

  'invoice/invoice': [
    [enters('net 1', '125'), sees('Total: $148.75'), types('⎋'), sees('Total: $11.90')],
    [enters('gross 1', '100\t'), sees('[$84.03]', 'Total: $100.00')],
    [enters('net 1', '12500\n'), sees(/outside the usual range.*\$12,500.00/), doesNotSee(/^Saved/)],
    [
      pastes('item 1', 'Product\tUnits\nTape\t1'),
      clicks('Save'),
      sees(/a column heading/),
      doesNotSee(/^Saved/),
    ],
    [pastes('item 1', 'Ink\t2\t19.99\r\nPens\t10\t1.5\r\n'), sees('[Pens]', 'Total: $65.48')],
    [chooses('JPY'), clicks('Save'), sees(/“\$19.99” has more digits/), doesNotSee(/^Saved/), clicks('Save')],
    sees(
      /^Saved: {"value":{"currency":"JPY","lines":\[{"item":"Ink","qty":2,"net":20,"gross":24},.*"total":68}}$/,
    ),
  ],
  'invoice/unlikely': [
    [enters('Hours', '125\t'), sees('hours: 125', /outside the usual range/)],
    [enters('Hours', '12.3\n'), sees('Hours are usually in quarters.')],
  ],

  'languages/packs': [
    enters('German', '9000\t9000\t9000\t'),
    sees('Geben Sie höchstens 5.000,00 € ein.', /￥5,000.*以下/, /أدخل.*٥٬٠٠٠/),
  ],

  'lifecycle/rules': [
    [
      enters('Eggs', '9\n'),
      sees('Eggs come in boxes of six.'),
      enters('Eggs', '500\n'),
      sees('Enter 120 or less.'),
    ],
    [enters('Eggs', '⌫\n'), sees(/^Enter a/, 'eggs: 12')],
  ],
  'lifecycle/policies': [
    enters('Commit', '42\t43\t44\t45\t'),
    sees('commit: 42', 'commitOrRevert: 43', '[44]', 'persist: 7', /“45” was discarded/, 'revert: 7'),
    enters('Commit', '500\t501\t502\t503\t'),
    sees('[500]', /“501” was discarded/, '[43]', '[502]', /“503” was discarded/, '[7]'),
  ],
  'lifecycle/display': [
    [sees('[88 km/h]'), enters('Speed', ''), sees('[88.4672]'), types('\t'), sees('speed: 88.4672')],
    [enters('Speed', '⌫\t'), sees('[not measured]')],
  ],
  'lifecycle/saving': [
    [enters('Stock', '21\n'), sees('[25]', 'stock: 25')],
    [enters('Stock', '900\n'), sees('[900]', /no room for so many/, 'stock: 25')],
  ],

  'messages/note': [enters('Amount', '9000\t'), sees(/“9,000” was discarded/, '[100]')],
  'messages/toast': [enters('Amount', '5k\t'), sees(/“5k”.*\(dropped\)$/)],
  'messages/wording': [
    [enters('Appointment', '1.1.2031\n'), sees('We take bookings until 31/12/2030.')],
    [enters('Appointment', '31.4.2027\n'), sees('That month has only 30 days.')],
  ],

  'server/schema': [
    [enters('Sent as the price', '1.234,50 €'), sees('{"value":1234.5}')],
    [enters('Sent as the price', '9000'), sees(/^{"issues":.*5\.000,00/)],
    [enters('Sent as the price', '5k'), sees(/^{"issues":/)],
  ],

  'spinners/steps': [enters('Rate', '↑\t⇲↑'), sees('rate: 0.045', 'appointment: "13:15"')],
  'spinners/buttons': [
    clicks('+'),
    sees('rating: 7'),
    enters('Rating', '↑↑↑↑'),
    sees('rating: 10', 'disabled: Increase'),
  ],
  'spinners/stepper': [enters('Size', '↑↑'), sees('[1,024]', 'size: 1024')],

  'state/volume': [enters('Volume', '75\n\t\t→'), sees('[76%]', '[0.76]')],

  'typing/keep-typed': [
    [enters('Amount', '12q'), sees('[$12q]', /stray character “q”/), types('⌫⌫3\t'), sees('amount: 13')],
    [enters('Amount', '1.000.000\t'), sees('amount: 1000000')],
    [enters('Amount', '10.000\t'), sees(/Write \$10,000 or \$10\.00/)],
  ],
  'typing/as-meant': [
    [enters('Amount', '1.000.000\t115 pm\t'), sees('amount: 1000000', 'alarm: "13:15"')],
    [enters('Amount', '(45)\t'), sees('amount: -45')],
  ],
  'typing/typo': [enters('Amount', '12q⌫3\t202-⌫5550143\t'), sees('amount: 123', 'phone: "2025550143"')],
  'typing/one-part': [
    [enters('Plate', '⇱'), ...Array(3).fill(presses('Shift+ArrowRight')), types('xyz\t⇱1.5.2028\t')],
    sees('[XYZ-1234]', 'day: "2028-05-01"'),
  ],
  'typing/adjusted': [enters('Lenient', '5k\t5k\t'), sees('lenient: 5', TOLD, 'strict: null')],
};

const SWING = {
  integers: [
    [
      enters('Integer', '-1234\n'),
      sees('integer: -1234'),
      enters('Integer', '1.5\t'),
      sees('[1.5]', /whole number/),
    ],
    [types('12x34567'), sees('[12,345]'), pastes('Five digits', '54,321'), sees('fiveDigits: 54321')],
  ],
  'ok-button': [
    [sees('disabled: OK'), enters(/^Seats/, '4'), clicks('OK'), sees('Saved 4.')],
    [enters(/^Seats/, '40\t'), sees('disabled: OK', 'Saved 4.')],
  ],
  verifier: [
    [enters(/^Age/, '500\t'), sees('focus: 500'), clicks('OK'), sees('focus: 500'), doesNotSee(/^Saved/)],
    [clicks('Cancel'), sees('[30]'), enters(/^Age/, '41'), clicks('OK')],
    [enters(/^Age/, '55'), clicks('Cancel'), sees('[41]', 'Saved 41.')],
  ],
  'template-menu': [
    enters('Order', '3x\t'),
    chooses('banana'),
    sees('[banana(3)]'),
    enters('Order', '⇲4'),
    sees('[banana(34)]'),
  ],
  'selected-index': [
    [enters('Index', '2\n'), sees('A B [C]'), clicks('Remove'), sees('[1]', 'A [B]')],
    [clicks('Remove'), clicks('Remove'), sees('[-1]'), clicks('Add'), sees('[0]', '[New]')],
  ],
  'cell-editor': [
    [clicks('1,200'), types('-2500'), sees('[-2,500]'), types('\n'), sees('-2,500')],
    [types('7⌫\n'), sees('[]', /^Enter a/), types('⎋'), sees('-2,500')],
    [types('8\t1/2\n'), sees('8', '[12]', TOLD), types('\n'), sees('12')],
  ],
};

const under = (folder, cases) => Object.entries(cases).map(([name, steps]) => [`${folder}/${name}`, steps]);

export const CASES = {
  ...FORMATS,
  ...FIELDS,
  ...Object.fromEntries([...under('frameworks', FRAMEWORKS), ...under('swing', SWING)]),
};
