import { version } from '../../package.json';
import type { Api } from './api.js';
import type { Route, Routes, Schema } from './route.js';
import { COMPONENTS, ref, TEXT } from './schemas.js';

const KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description:
    'Any text that no other request has, such as a UUID. However often it is sent, it is carried out once.',
  schema: { ...TEXT, minLength: 1, maxLength: 200 },
};

/** A file, as the whole body or as the one part of a form. */
const UPLOAD = {
  'application/octet-stream': {},
  'multipart/form-data': {
    schema: {
      type: 'object',
      required: ['file'],
      properties: { file: { contentMediaType: 'application/octet-stream' } },
    },
  },
};

const json = (schema: Schema): object => ({ 'application/json': { schema } });

/** `POST /api/params-at` is `paramsAt`, and `GET /api/trials/{id}` is `getTrialsById`. */
function operationId(method: string, path: string): string {
  const words = path.replace('/api', '').replace('{', 'by-').match(/\w+/g) ?? ['page'];
  const all = method === 'GET' ? ['get', ...words] : words;
  return all.map((word, k) => (k === 0 ? word : word[0].toUpperCase() + word.slice(1))).join('');
}

function operation(method: string, path: string, route: Route<keyof Api>): object {
  const { summary, input, upload, reply, changes } = route;
  const hasJson = method === 'POST' && !upload;
  const fields = Object.entries((!hasJson && (input?.properties as Record<string, Schema>)) || {});
  const parameters = fields.map(([name, schema]) =>
    path.includes(`{${name}}`)
      ? { name, in: 'path', required: true, schema }
      : { name, in: 'query', explode: false, schema },
  );
  const body = upload ? UPLOAD : hasJson && json(input!);
  const content = Array.isArray(reply)
    ? Object.fromEntries(reply.map((type) => [type, {}]))
    : json(reply as Schema);
  return {
    operationId: operationId(method, path),
    summary,
    parameters: changes ? [...parameters, KEY] : parameters,
    ...(body && { requestBody: { required: true, content: body } }),
    ...(method === 'GET' && { security: [{ bearer: [] }, { link: [] }] }),
    responses: {
      200: { description: changes ? 'The change is on disk.' : 'The answer.', content },
      default: { description: 'The request is refused.', content: json(ref('Refusal')) },
    },
  };
}

/** The route table as an OpenAPI document. */
export function describeRoutes(routes: Routes): object {
  const paths: Record<string, object> = {};
  for (const [name, route] of Object.entries(routes)) {
    const [method, path] = name.split(' ');
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation(method, path, route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'dowser', version, description: 'The calls of one study, over HTTP.' },
    servers: [{ url: '/' }],
    security: [{ bearer: [] }],
    paths,
    components: {
      schemas: COMPONENTS,
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer' },
        link: { type: 'apiKey', in: 'query', name: 'token' },
      },
    },
  };
}
