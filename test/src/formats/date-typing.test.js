import { createField, date, datePattern, dateTime, time } from 'fieldwright';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const us = date({ locale: 'en-US' });
const german = date({ locale: 'de-DE' });
const clock12 = time({ locale: 'en-US' });
const clock24 = time({ locale: 'en-GB' });
const both = dateTime({ locale: 'en-US' });
const compact = datePattern('yyyyMMdd', { locale: 'en-US' });
const long = date({ locale: 'en-US', dateStyle: 'long' });

/** A field that shows a text, with the caret or selection that is marked in it. */
function at(format, marked, options) {
  const text = marked.replace(/[|[\]]/g, '');
  const field = focused({ format, value: format.parse(text).value, ...options });
  expect(field.getSnapshot().text).toBe(text);
  if (marked.includes('|')) field.select(marked.indexOf('|'));
  else field.select(marked.indexOf('['), marked.indexOf(']') - 1);
  return field;
}

describe('typing', () => {
  it.each([
    [us, '03', '03|'],
    [us, '030', '03/0|'],
    [us, '39', '3/9|'],
    [us, '1/', '1/|'],
    [us, '1-2.26', '1/2/26|'],
    [us, '1// 2', '1/2|'],
    [us, '/', '|'],
    [us, '0x3', '03|'],
    [us, '030920245', '03/09/2024|'],
    [us, '０３٠٩', '03/09|'],
    [us, '12⌫⌫', '|'],
    [us, '1/2⌫', '1/|'],
    [us, '1/2⌫⌫', '1|'],
    [us, '122⌫', '12|'],
    [us, '1/2/26←←←←⌫', '|/2/26'],
    [us, '1/2/26←←←←←⌦', '1/|/26'],
    [clock12, '930p', '9:30 P|M'],
    [clock12, '9:30 p.m.', '9:30 PM|'],
    [clock12, '9a', '9:00 A|M'],
    [clock12, '930pm⌫', '9:30 P|M'],
    [clock12, '930pm⌫⌫', '9:30|'],
    [clock24, '1305', '13:05|'],
    [both, '03092026105', '03/09/2026, 10:5|'],
    [compact, '2026/3/9', '20263 9|'],
    [date({ locale: 'bg-BG' }), '09032026', '09.03.2026| г.'],
    [date({ locale: 'hu-HU' }), '202639', '2026. 3. 9|.'],
    [date({ locale: 'ar-EG' }), '93', '٩\u200f/٣|'],
    [time({ locale: 'fi-FI' }), '13:05', '13.05|'],
    [time({ locale: 'zh-TW' }), '930p', '下午9:30|'],
    [time({ locale: 'zh-TW' }), '下930', '下午9:30|'],
    [date({ locale: 'en-US', live: false }), '0309x', '0309x|'],
  ])('%#: shapes the keys', (format, keys, expected) => expect(shown(typed(format, keys))).toBe(expected));

  it.each([
    [us, '2026-03-09', '2026-03-09'],
    [german, '2026-03-09', '2026-03-09'],
    [dateTime({ locale: 'de-DE' }), '2026-03-09 13:05', '2026-03-09T13:05:00'],
    [dateTime({ locale: 'sv-SE' }), '2026-03-09T13:05', '2026-03-09T13:05:00'],
    [us, 'Feb 24, 2002', '2002-02-24'],
    [us, '24 Feb 2002', '2002-02-24'],
    [date({ locale: 'ja-JP' }), '2026年3月9日', '2026-03-09'],
    [us, '31/12/2026', { error: 'syntax' }],
    [us, '25/12/26', { error: 'syntax' }],
    [us, '31122026', { error: 'syntax' }],
    [both, '25/12/2026', { error: 'syntax' }],
    [date({ locale: 'ja-JP' }), '2026/25/3', { error: 'syntax' }],
    [us, '3/9/202', { error: 'incomplete' }],
    [clock12, '23:15', '23:15'],
    [clock12, '2315', '23:15'],
    [clock12, '130p', '13:30'],
    [clock12, '1200a', '00:00'],
    [clock12, '930', { error: 'incomplete' }],
    [clock12, '09:30', { error: 'incomplete' }],
    [clock12, '1:05:30 pm', { error: 'precision' }],
    [clock12, '1:05 AM PST', { error: 'ambiguous' }],
    [both, '392026930a ', '2026-03-09T09:30:00'],
    [clock24, '1:05 pm', '13:05'],
    [clock24, '9h30', '09:30'],
    [clock24, '130', '01:30'],
    [clock24, '1:75', { error: 'syntax' }],
    [clock24, '13:05:30', { error: 'precision' }],
    [clock24, '13:05+02:00', { error: 'ambiguous' }],
    [time({ locale: 'en-US', seconds: true }), '1:05 pm', '13:05:00'],
    [time({ locale: 'ja-JP', hour12: true }), '1:05午後', '13:05'],
    [time({ locale: 'lt-LT', hour12: true }), '1:05 priešpiet', '01:05'],
    [date({ locale: 'en-US', live: false }), '03092026', '2026-03-09'],
    [long, '9mar2026', '2026-03-09'],
  ])('%#: stores what the keys meant, or nothing', (format, keys, expected) =>
    expect(outcome(typed(format, keys))).toEqual(expected),
  );

  it('puts back what was typed when the parts cannot follow it', () => {
    expect(shown(typed(us, '31/12/2026'))).toBe('31/12/2026|');
  });
});

describe('editing a part', () => {
  it.each([
    [us, '03/09|/2026', '⌫⌫', '03/|/2026'],
    [us, '03/09|/2026', '⌫⌫25', '03/25|/2026'],
    [us, '03/|09/2026', '⌫', '0|/09/2026'],
    [us, '03|/09/2026', '⌦', '03/|9/2026'],
    [us, '03|/09/2026', '1', '03/1|/2026'],
    [us, '03/|09/2026', '2', '03/2|9/2026'],
    [us, '[03]/09/2026', '7/4/1999', '7/4/1999|'],
    [us, '0[3/0]9/2026', '⌫', '0|/9/2026'],
    [us, '[03/09/2026]', '1', '1|'],
    [compact, '202603|09', '⌫', '20260| 09'],
    [compact, '202603|09', '⌫⌫11', '202611|09'],
    [clock12, '9:3|0 AM', 'p', '9:30 P|M'],
    [clock12, '9:30 AM|', 'p', '9:30 P|M'],
    [date({ locale: 'ko-KR' }), '2026. [03]. 09.', '4. 5', '2026. 4. 5|.'],
  ])('%#: leaves the others where they are', (format, before, keys, after) =>
    expect(shown(press(at(format, before), keys))).toBe(after),
  );

  it('overwrites across separators', () => {
    expect(shown(press(at(us, '|03/09/2026', { overwrite: true }), '1225/1999'))).toBe('12/25/1999|');
  });

  it('takes a paste into one part', () => {
    const field = at(us, '03/[09]/2026');
    field.insert('25', 'paste');
    expect(shown(field)).toBe('03/25|/2026');
  });

  it('calls a hole incomplete', () => {
    expect(outcome(press(at(us, '03/[09]/2026'), '⌫'))).toEqual({ error: 'incomplete' });
  });

  it('keeps the century of a year outside the two-digit window', () => {
    const format = datePattern('M/d/yy', { locale: 'en-US', twoDigitYearStart: 1950 });
    expect(outcome(press(at(format, '3|/9/1930'), '⌫4'))).toBe('1930-04-09');
    expect(shown(press(at(format, '3/9/50|'), '↓'))).toBe('3/9/1949|');
  });
});

describe('an import', () => {
  it('is written out when it is a whole date', () => {
    expect(shown(pasted(us, ' 2026-03-09\n'))).toBe('03/09/2026|');
  });

  it('stays as it is when it cannot be read', () => {
    expect(shown(pasted(us, 'next Friday!'))).toBe('next Friday!|');
  });

  it.each([
    [us, '０３０', '9/2024', '2024-03-09'],
    [us, '3/', '9/2024', '2024-03-09'],
    [us, '3/9/20', '24', '2024-03-09'],
    [us, '2024-03-1', '5', '2024-03-15'],
    [us, 'Mar', ' 9 2024', '2024-03-09'],
    [clock12, '9：30', 'p', '21:30'],
  ])('%#: can be finished by typing', (format, start, keys, value) => {
    const field = focused({ format });
    field.insert(start, 'compose');
    expect(outcome(press(field, keys))).toBe(value);
  });
});

describe('stepping', () => {
  it.each([
    [us, '0|1/31/2024', '↑', '0|2/29/2024'],
    [us, '12|/15/2026', '↑', '01|/15/2027'],
    [us, '03/|01/2026', '↓', '02/|28/2026'],
    [us, '03/[01]/2026', '↑↑', '03/[03]/2026'],
    [us, '02/29/2024|', '↑', '02/28/2025|'],
    [us, '12/31|/9999', '↑', '12/31|/9999'],
    [us, '01/01/0001|', '↓', '01/01/0001|'],
    [long, 'May| 31, 2026', '↑↑', 'July| 30, 2026'],
    [long, 'September 30|, 2026', '↑↑', 'October 2|, 2026'],
    [clock12, '9|:30 AM', '↑↑↑', '12|:30 PM'],
    [clock12, '11:59| PM', '↑', '12:00| AM'],
    [clock12, '9:30 AM|', '↑', '9:30 PM|'],
    [clock24, '00|:30', '↓', '23|:30'],
    [both, '12/31/2026, 11:59| PM', '↑', '01/01/2027, 12:00| AM'],
    [date({ locale: 'ja-JP', dateStyle: 'long' }), '2026年9|月9日', '↑↑', '2026年11|月9日'],
    [date({ locale: 'ja-JP', dateStyle: 'long' }), '2026年9月|9日', '↑↑', '2026年9月|11日'],
    [date({ locale: 'bg-BG' }), '09.03.2026 г.|', '↑↑', '09.03.2028| г.'],
    [date({ locale: 'fa-IR' }), '۱۴۰۵/۰۶|/۳۱', '↑', '۱۴۰۵/۰۷|/۳۰'],
    [time({ locale: 'zh-TW' }), '下午|1:05', '↑', '上午|1:05'],
  ])('%#: moves the part under the caret, which stays in it', (format, before, keys, after) =>
    expect(shown(press(at(format, before), keys))).toBe(after),
  );

  it('starts from a draft in any spelling', () => {
    expect(shown(press(typed(us, '3/9/26←←←'), '↑↑'))).toBe('03/11|/2026');
    expect(shown(press(typed(us, '9 mar 2026←'), '↑↑'))).toBe('03/09/2028|');
    expect(shown(press(typed(us, '9 mar 2026←←←←←←'), '↑'))).toBe('04|/09/2026');
  });

  it('starts an empty field at today, or at a bound', () => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    vi.setSystemTime('2026-03-10T03:00:00Z');
    onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
    expect(outcome(typed(us, '↑'))).toBe('2026-03-09');
    expect(outcome(typed(us, '↑', { max: '2001-01-01' }))).toBe('2001-01-01');
    expect(outcome(typed(clock24, '↑', { min: '09:00' }))).toBe('09:00');
  });

  it('counts the step size in the finest part', () => {
    expect(shown(press(at(clock24, '09:50|', { step: 15 }), '↑'))).toBe('10:05|');
    expect(shown(press(at(clock24, '09:50|', { step: 15, snap: true }), '↑'))).toBe('10:00|');
    expect(shown(press(at(clock24, '09|:50', { step: 15 }), '↑'))).toBe('10|:50');
  });

  it('stops at a bound rather than going round midnight', () => {
    const bounds = { min: '09:00', max: '23:30' };
    expect(outcome(press(at(clock24, '23|:00', bounds), '↑↑'))).toBe('23:30');
    expect(outcome(press(at(clock24, '23|:30', { ...bounds, wrap: true }), '↑'))).toBe('09:00');
    expect(outcome(press(at(clock24, '23|:00', { min: '09:00' }), '↑'))).toBe('23:00');
  });

  it('keeps seconds that the text does not show', () => {
    expect(outcome(press(focused({ format: clock24, value: '09:50:30' }), '↑'))).toBe('09:51:30');
  });
});

it('keeps the caret in its part when a display format gives way', () => {
  const field = createField({ format: us, displayFormat: long, value: '2026-03-19' });
  expect(field.getSnapshot().text).toBe('March 19, 2026');
  field.select(7);
  field.focus();
  expect(shown(field)).toBe('03/19|/2026');
});
