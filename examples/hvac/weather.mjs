// A year of hourly weather: read from an EnergyPlus weather (EPW) file, or made up.
import { readFileSync } from 'node:fs';

const HOURS = 8760;
const RADIANS = Math.PI / 180;
const HEADER_LINES = 8;
const FIELDS_READ = 22;

/** Fields of an EPW data line: the position, and the value from which on the format means "missing". */
const FIELDS = [
  { name: 'temperature', position: 6, missing: 99.9 },
  { name: 'direct', position: 14, missing: 9999 },
  { name: 'diffuse', position: 15, missing: 9999 },
  { name: 'wind', position: 21, missing: 999 },
];

/** @returns {{ name: string, hours: object[] }} °C, W/m² and m/s for each hour, and where the sun stands. */
export function readWeather(path) {
  const lines = decode(readFileSync(path))
    .split(/\r\n|\r|\n/)
    .map((text, index) => ({ number: index + 1, cells: text.split(',', FIELDS_READ) }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  const location = lines[0]?.cells ?? [];
  const [latitude, longitude, zone] = location.slice(6, 9).map(toNumber);
  if (location[0]?.trim().toUpperCase() !== 'LOCATION' || !Number.isFinite(latitude + longitude + zone)) {
    throw new Error(`${path} is not an EPW file: it should start with a LOCATION line of ten fields.`);
  }
  const isLeapDay = ({ cells }) => Number(cells[1]) === 2 && Number(cells[2]) === 29;
  const data = lines.slice(HEADER_LINES).filter((line) => !isLeapDay(line));
  if (data.length !== HOURS)
    throw new Error(`${path} has ${data.length} hours of data. A year has ${HOURS}.`);

  const hours = [];
  for (const { number, cells } of data) {
    const hour = { sun: sunAt(hours.length, { latitude, longitude, zone }) };
    for (const { name, position, missing } of FIELDS) {
      const value = toNumber(cells[position]);
      // A gap is bridged with the hour before it.
      hour[name] = value >= missing ? hours.at(-1)?.[name] : value;
      if (!Number.isFinite(hour[name])) {
        throw new Error(`${path}:${number}: field ${position + 1} (${name}) is "${cells[position] ?? ''}".`);
      }
    }
    hours.push(hour);
  }
  return { name: location[1], hours };
}

/** A continental climate at 45° north. Waves of unrelated periods stand in for passing weather. */
export function syntheticWeather() {
  const hours = Array.from({ length: HOURS }, (_, index) => {
    const day = index / 24;
    const wave = (days, peak = 0) => Math.cos((2 * Math.PI * (day - peak)) / days);
    const clearness = Math.min(
      1,
      Math.max(0, 0.55 + 0.25 * wave(365, 200) + 0.35 * wave(4.3) + 0.25 * wave(9.7, 2)),
    );
    const sun = sunAt(index, { latitude: 45, longitude: 0, zone: 0 });
    const clearSky = sun.up > 0.02 ? 1000 * Math.exp(-0.16 / sun.up) : 0;
    return {
      sun,
      temperature:
        12 + 12.5 * wave(365, 203) + (2 + 4 * clearness) * wave(1, 0.6) + 3 * wave(6.1) + 2.5 * wave(17.3),
      direct: clearSky * clearness ** 2,
      diffuse: Math.max(0, sun.up) * (260 - 150 * clearness),
      wind: 3.5 + 1.5 * wave(3.7) + wave(365, 20),
    };
  });
  return { name: 'a synthetic year', hours };
}

/** The unit vector to the sun in the middle of an hour of standard time. `front` points to the equator. */
function sunAt(index, { latitude, longitude, zone }) {
  const day = Math.floor(index / 24) + 1;
  const season = (2 * Math.PI * (day - 81)) / 365;
  const declination = 23.45 * RADIANS * Math.sin(season);
  const equationOfTime = 9.87 * Math.sin(2 * season) - 7.53 * Math.cos(season) - 1.5 * Math.sin(season);
  const angle = 15 * RADIANS * ((index % 24) + 0.5 + longitude / 15 - zone + equationOfTime / 60 - 12);
  const [sin, cos] = [Math.sin(latitude * RADIANS), Math.cos(latitude * RADIANS)];
  const meridian = Math.cos(declination) * Math.cos(angle);
  return {
    up: sin * Math.sin(declination) + cos * meridian,
    front: (latitude < 0 ? -1 : 1) * (sin * meridian - cos * Math.sin(declination)),
    side: Math.cos(declination) * Math.sin(angle),
  };
}

function toNumber(cell) {
  return cell?.trim() ? Number(cell) : NaN;
}

/** Weather services write UTF-8 or Latin-1, and Windows editors may save UTF-16. */
function decode(bytes) {
  const wide = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    return new TextDecoder(wide ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString('latin1');
  }
}
