// From what a client sends to the checked input of a route.
import type { IncomingMessage } from 'node:http';
import { DowserError, messageOf, show } from '../core/errors.js';
import { own } from '../core/own.js';
import { compileSchema } from '../simulator/check-options.js';
import { isRecord } from '../study/check-definition.js';
import { schemaMistake } from '../study/schema-mistake.js';
import { RequestError } from './refusals.js';
import type { Schema } from './route.js';

/** Room for some twenty series of a year's hours, at every digit. */
export const MAX_JSON_BYTES = 4 * 2 ** 20;

/** A text of JSON, or else what Python writes for a number that JSON lacks. */
const TEXT_OR_NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g;
const WRITTEN_FLAGS: Readonly<Record<string, boolean>> = {
  '': true,
  true: true,
  1: true,
  false: false,
  0: false,
};

const invalid = (message: string): DowserError => new DowserError('INVALID_ARGUMENT', message);

/** A request's body. No more than `maxBytes` of it are ever kept, whatever length it claims. */
export async function readBody(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = (): Error =>
    new RequestError(
      'BODY_TOO_LARGE',
      `The body is past the limit of ${maxBytes / 2 ** 20} MiB. Send it in parts.`,
    );
  if (Number(incoming.headers['content-length']) > maxBytes) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  // Plain listeners cost less than the stream's iterator.
  await new Promise((resolve, reject) =>
    incoming
      .on('data', (chunk: Buffer) => ((size += chunk.length) > maxBytes ? resolve(0) : chunks.push(chunk)))
      .on('end', resolve)
      .on('error', () => reject(invalid('The body was cut short. Send the request again.'))),
  );
  if (size > maxBytes) throw tooLarge();
  return Buffer.concat(chunks);
}

/** A body of JSON, whatever type it claims. An empty one is `{}`, and NaN and Infinity are null. */
export function parseBody(bytes: Uint8Array): object {
  let parsed: unknown;
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim() || '{}';
    const isStrict = !text.includes('NaN') && !text.includes('Infinity');
    parsed = JSON.parse(
      isStrict ? text : text.replace(TEXT_OR_NOT_FINITE, (found) => (found[0] === '"' ? found : 'null')),
    );
  } catch (error) {
    throw invalid(
      `The body is not JSON in UTF-8 (${messageOf(error)}). Send an object such as { "count": 1 }.`,
    );
  }
  if (isRecord(parsed)) return parsed;
  throw invalid(`The body is ${show(parsed)}. Send an object, with the fields by name.`);
}

/** A text as the type that its schema asks for. One that is no such thing stays text, for the check to refuse. */
function typed(text: string, { type, items }: Schema = {}): unknown {
  if (type === 'array') return text === '' ? [] : text.split(',').map((item) => typed(item, items as Schema));
  if (type === 'boolean') return own(WRITTEN_FLAGS, text.toLowerCase()) ?? text;
  const isNumber = (type === 'number' || type === 'integer') && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text);
  return isNumber ? Number(text) : text;
}

/** The fields of a query and a path, but for the token. */
export function parseQuery(fields: Readonly<Record<string, readonly string[]>>, schema: Schema): object {
  const entries = Object.entries(fields).filter(([name]) => name !== 'token');
  return Object.fromEntries(
    entries.map(([name, texts]) => {
      const field = own(schema.properties as Record<string, Schema>, name);
      if (texts.length > 1 && field?.type !== 'array')
        throw invalid(`${show(name)} is given twice. Give it once.`);
      return [name, typed(texts.join(), field)];
    }),
  );
}

/** A function that throws unless an input fits the schema. */
export function checkerOf(schema: Schema): (input: object) => void {
  let validate: ReturnType<typeof compileSchema> | undefined;
  return (input) => {
    const mistake = schemaMistake((validate ??= compileSchema(schema)), input);
    if (mistake)
      throw invalid(
        mistake.message.replace(/^definition: /, '').replace('The fields are .', 'Leave it out.'),
      );
  };
}
