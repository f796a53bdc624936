import { expect, it } from 'vitest';
import { readMeasured } from '../../src/sheets/measured-sheet.js';

const read = (text, how = {}) =>
  readMeasured({ name: 'meter.csv', content: Buffer.from(text) }, { column: 'kWh', ...how });
const hourly = (...hours) =>
  `t,kWh\n${hours.map((hour) => `2024-01-01 0${hour}:00,${10 * hour}\n`).join('')}`;
const time = 't';

it.each([
  [
    'gaps, first and last too',
    'Month,kWh\nJan,\nFeb,5\nMar,n/a\nApr,7\nMay,NaN\n',
    {},
    [null, 5, null, 7, null],
  ],
  [
    'titles, units and totals',
    'Bills\n\nMonth;kWh\n;[kWh]\nJan;1,5\n\nFeb;2\nTotal;3,5\nRead in May\n',
    {},
    [1.5, 2],
  ],
  ['a lone column with an empty line', 'kWh\n5\n\n7\n\n', {}, [5, null, 7]],
  ["a logger's filler", 't,kWh\n1,5\n2,-999\n', { gap: -999 }, [5, null]],
  ['a row of units without one for the column', 't,kWh,T\n,,[°C]\n1,5,20\n', {}, [5]],
  ['rows in any order', hourly(3, 1, 2), { time }, [10, 20, 30]],
  ['uneven times', 't,kWh\n0,1\n1,2\n2,3\n5,4\n10,5\n', { time }, [1, 2, 3, 4, 5]],
  ['months', 't,kWh\nMarch,3\nJanuary,1\nFebruary,2\n', { time }, [1, 2, 3]],
  [
    'a part of a period',
    hourly(2, 3, 5),
    { time, from: '2024-01-01 01:00', to: '2024-01-01 06:00' },
    [null, 20, 30, null, 50, null],
  ],
  [
    'a period without a year',
    't,kWh\n12/31  22:00:00,1\n12/31  23:00:00,2\n',
    { time, to: '12/31  24:00:00' },
    [1, 2, null],
  ],
])('reads %s', (_, text, how, values) => {
  expect(read(text, how).values).toEqual(values);
});

it.each([
  [hourly(1, 2, 2, 3), { time }, /row 4, column t \(A4\): row 3 has the time 2024-01-01 02:00 too/],
  [hourly(1, 2, 3, 4, 6), { time }, /row 6.*missing between 2024-01-01 04:00 and 2024-01-01 06:00/],
  [hourly(1, 2, 4), { time }, /missing between/],
  ['t,kWh\n2024-01,1\n2024-02,2\n2024-04,4\n', { time }, /missing between 2024-02-01/],
  [hourly(1, 2, 3), { time, from: '2024-01-01 02:00' }, /row 2.*lies outside/],
  [hourly(1, 2, 3), { time, from: 1 }, /Write it like those/],
  ['t,kWh\n1,5\n,6\n', { time }, /row 3/],
  ['t,kWh\n1,5\n2,6O\n3,7\n', {}, /row 3.*"6O" is not a number/],
  ['t,kWh\n1,5\n2,failed\n3,7\n', {}, /row 3/],
  ['t,kWh\n1,"1,234"\n', {}, /can mean/],
  ['t,kWhs\n1,5\n', {}, /no column "kWh". Did you mean "kWhs"/],
  [hourly(1), { time: 'Time' }, /no column "Time"/],
])('refuses %j', (text, how, message) => {
  expect(() => read(text, how)).toThrow(message);
});

it('warns of a number that may mark a gap', () => {
  expect(read('t,kWh\n1,5\n2,-9999\n').warnings).toMatchObject([{ row: 3, message: /gap: -9999/ }]);
});
