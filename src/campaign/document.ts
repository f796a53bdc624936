import {
  CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml';
import { DowserError, type ErrorCode, messageOf, show } from '../core/errors.js';
import { garbledPart } from '../reading/text.js';
import type { Path } from '../space/definition.js';

/** The most anchors and aliases in a file, and the most uses of one anchor through other aliases. */
export const MAX_ALIASES = 2000;
/** The most words, signs and lines in a file, and the most values once its aliases are written out. */
export const MAX_VALUES = 100_000;
/** How deep lists and mappings may nest. */
export const MAX_DEPTH = 32;

/** Below these keys of `simulator`, `5`, `1.10` and `true` are words for a program, kept as typed. */
const WORD_KEYS = ['command', 'env', 'copy', 'after', 'contains', 'table', 'row'];

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: "Put a Windows path or a pattern in single quotes: 'C:\\models\\a.idf'.",
  TAB_AS_INDENT: 'Indent with spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotes.',
  BAD_INDENT: 'Check the indentation, and that each bracket is closed.',
  MULTIPLE_DOCS: 'Keep one campaign in each file.',
};

/** A YAML or JSON text as plain data, which remembers the line of each value. */
export class CampaignDocument {
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly tree: Document;

  constructor(
    text: string,
    private readonly name: string,
  ) {
    // Text pasted from a web page is indented with no-break spaces, which YAML takes for letters.
    const tidy = text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ');
    this.refuseExcess(tidy);
    // The core schema, whatever version the file declares: `1e-9` is a number, and `no` and `on` are text.
    // The parser's own check for repeated keys takes quadratic time.
    const options = {
      schema: 'core',
      merge: true,
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'error',
    } as const;
    this.tree = parseDocument(tidy, { ...options, lineCounter: this.lines });
    const [problem] = [...this.tree.errors, ...this.tree.warnings];
    if (problem?.code === 'RESOURCE_EXHAUSTION') throw this.tooDeep();
    const stray = (problem ? /^[ \t]*(?:```|\/\/|\/\*)/m : /^\s*(?:\/\/|\/\*)/).exec(tidy);
    if (stray)
      throw this.errorAt(
        stray.index,
        `${stray[0].trim()} is not YAML or JSON. Remove the line; a comment starts with #.`,
      );
    if (problem) {
      const said =
        problem.code === 'MULTIPLE_DOCS' ? 'A second document starts here' : problem.message.split('\n')[0];
      throw this.errorAt(problem.pos[0], `${said.slice(0, 200)}. ${REMEDIES[problem.code] ?? ''}`.trim());
    }
    this.checkTree();
    this.data = this.expand();
  }

  /** An error that starts with the file and the line of the field, or of the nearest field above that exists. */
  error(path: Path, message: string, code: ErrorCode = 'INVALID_CAMPAIGN'): DowserError {
    let node: unknown = this.tree.contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const step of path) {
      if (isAlias(node)) node = node.resolve(this.tree);
      const pair = isMap(node) ? node.items.find(({ key }) => keyText(key) === String(step)) : undefined;
      const item = isSeq(node) ? node.items[Number(step)] : pair?.key;
      if (!isNode(item)) break;
      offset = item.range?.[0];
      node = pair ? pair.value : item;
    }
    return this.errorAt(offset, message, code);
  }

  /**
   * Refuses what would be read as something other than was typed: words in a foreign code page, where the text
   * `isLegacy`, and codes among choices that YAML takes for numbers.
   */
  refuseMisreadings(isLegacy: boolean): void {
    visit(this.tree, {
      Scalar: (_, { value, range }) => {
        const garbled = isLegacy && typeof value === 'string' && garbledPart(value);
        if (!garbled) return;
        const problem = `The file is not UTF-8, and read as windows-1252 it holds ${show(garbled)}`;
        throw this.errorAt(range?.[0], `${problem}. Save it as UTF-8.`);
      },
      Map: (_, map) => {
        const values: unknown =
          ['choice', 'ordinal', 'fidelity'].includes(String(map.get('type'))) && map.get('values');
        const fixed: unknown = map.get('type') === 'fixed' && map.get('value', true);
        const list = isAlias(values) ? values.resolve(this.tree) : values;
        const numbers = (isSeq(list) ? list.items : [fixed])
          .filter(isScalar)
          .filter(({ value }) => typeof value === 'number');
        const typed = numbers.map(({ source }) => source!);
        const code = numbers.find((_, at) => looksLikeCode(typed[at], typed[at - 1]));
        if (!code) return;
        const remedy = `Write '${code.source}' in quotes to keep it as typed, or ${code.value} if it is a number.`;
        throw this.errorAt(code.range?.[0], `The value ${code.source} would become ${code.value}. ${remedy}`);
      },
    });
  }

  private errorAt(offset = 0, message: string, code: ErrorCode = 'INVALID_CAMPAIGN'): DowserError {
    return new DowserError(code, `${this.name}:${Math.max(1, this.lines.linePos(offset).line)}  ${message}`);
  }

  /** Catches the slips that YAML would read as something else, and keeps a program's words as typed. */
  private checkTree(): void {
    visit(this.tree, {
      Map: (_, map, above) => {
        if (above.length > 2 * MAX_DEPTH) throw this.tooDeep();
        const seen = new Set<string>();
        for (const { key, value } of map.items) {
          const problem = keyProblem(key, value, seen);
          if (problem) throw this.errorAt((isNode(key) ? key : map).range?.[0], problem);
          seen.add(keyText(key));
        }
      },
      Seq: (_, __, above) => {
        if (above.length > 2 * MAX_DEPTH) throw this.tooDeep();
      },
      Scalar: (place, scalar, above) => {
        if (place === 'key' || !['number', 'boolean'].includes(typeof scalar.value)) return;
        const keys = above.flatMap((node) => ('key' in node ? [keyText(node.key)] : []));
        // The third key of a metric is its name, which may be any word.
        const key = keys[1] === 'metrics' ? keys[3] : keys[1] === 'failOn' ? keys[2] : keys[1];
        // The setting of a case may go into a formula, so it stays a number unless that would change it.
        const isWord = keys[1] === 'cases' ? looksLikeCode(scalar.source!) : WORD_KEYS.includes(key);
        const isTitle = keys[0] === 'derived' && ['column', 'time'].includes(keys[3]);
        if ((keys[0] === 'simulator' && isWord) || isTitle) scalar.value = scalar.source;
      },
    });
  }

  private expand(): unknown {
    let data: unknown;
    try {
      data = this.tree.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      if (error instanceof RangeError) throw this.tooDeep();
      if (/excessive alias/i.test(messageOf(error))) throw this.tooManyAliases();
      throw new DowserError(
        'INVALID_CAMPAIGN',
        `${this.name}: ${messageOf(error)}. Text that starts with * needs quotes.`,
      );
    }
    let count = 0;
    const measure = (value: unknown, depth: number): void => {
      if (depth > MAX_DEPTH) throw this.tooDeep();
      if (++count > MAX_VALUES)
        throw this.limit(`holds more than ${MAX_VALUES} values with its aliases written out`);
      if (typeof value === 'object' && value !== null)
        for (const item of Object.values(value)) measure(item, depth + 1);
    };
    measure(data, 0);
    return data;
  }

  /** Counts tokens first: past these limits the parser would take minutes, or more memory than there is. */
  private refuseExcess(text: string): void {
    let [tokens, marks, depth] = [0, 0, 0];
    for (const token of new Lexer().lex(text)) {
      const type = CST.tokenType(token);
      if (type === 'flow-map-start' || type === 'flow-seq-start') depth++;
      if (type === 'flow-map-end' || type === 'flow-seq-end') depth--;
      if (type === 'flow-error-end') depth = 0;
      if (depth > MAX_DEPTH) throw this.tooDeep();
      if ((type === 'alias' || type === 'anchor') && ++marks > MAX_ALIASES) throw this.tooManyAliases();
      if (type !== 'space' && type !== 'scalar' && ++tokens > MAX_VALUES) {
        throw this.limit(`holds more than ${MAX_VALUES} words, signs and lines`);
      }
    }
  }

  private tooManyAliases(): DowserError {
    return this.limit(`has more than ${MAX_ALIASES} anchors and aliases, counting those used through others`);
  }

  private tooDeep(): DowserError {
    return this.limit(`nests more than ${MAX_DEPTH} levels deep`);
  }

  private limit(problem: string): DowserError {
    return new DowserError(
      'LIMIT_EXCEEDED',
      `${this.name} ${problem}, which is past the limit. Simplify it, and keep any long list of candidates in a sheet.`,
    );
  }
}

/** `007`, `0x1F`, the steel `1.4410`, the version `3.10` after `3.9`, or more digits than a number holds; but not `0.50`. */
function looksLikeCode(typed: string, previous = ''): boolean {
  if (/^[+-]?0[\dxo]|^[1-9]\d*\.\d{2,}[1-9]0$/.test(typed)) return true;
  if (/^\d+$/.test(typed)) return !Number.isSafeInteger(Number(typed));
  return /^\d+\.10$/.test(typed) && new RegExp(`^${parseInt(typed)}\\.[2-9]$`).test(previous);
}

function keyText(key: unknown): string {
  return isScalar(key) ? (typeof key.value === 'symbol' ? '<<' : String(key.value)) : '';
}

function keyProblem(key: unknown, value: unknown, seen: ReadonlySet<string>): string | undefined {
  if (!isScalar(key)) return "A placeholder that starts a value, or stands in [ ], needs quotes: '{{name}}'.";
  const text = keyText(key);
  if (seen.has(text) && text !== '<<') return `${show(text)} is given twice. Remove one.`;
  if (value !== null) return undefined;
  if (typeof key.value === 'number')
    return `A comma cuts a number in two before ${key.source}. Write 0.5 for a half, and 1000 for a thousand.`;
  return text.includes(':') ? `${show(text)} needs a space after its colon.` : undefined;
}
