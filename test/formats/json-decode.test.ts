import { describe, expect, test } from 'vitest';
import { json } from '../../src/formats/json/index.ts';
import { decode } from '../support/workbench.ts';

const array = (shape, ...values) => ({ shape, values: Float64Array.from(values) });
const readZ = async (text) => (await decode(json, `{"z":${text}}`)).arrays.z;
const refusal = (text) =>
  decode(json, text).then(
    () => 'accepted',
    ({ code, message, pointer }) => ({ code, message, pointer }),
  );

describe('arrays', () => {
  test.each([
    ['[1, -2.5e1, 1e999]', array([3], 1, -25, Infinity)],
    ['[[1,2],[3,4],[5,6]]', array([3, 2], 1, 2, 3, 4, 5, 6)],
    [' [\r\n\t[ 1 , 2 ] ,\n [ 3 , 4 ] ] ', array([2, 2], 1, 2, 3, 4)],
    ['[[1,2],[3,9007199254740993],[5,6]]', array([3, 2], 1, 2, 3, 2 ** 53, 5, 6)],
    ['[[[1],[2]],[[3],[4]]]', array([2, 2, 1], 1, 2, 3, 4)],
    ['[]', array([0])],
    ['[[],[]]', array([2, 0])],
    ['-0', array([], -0)],
  ])('%j is read', async (text, expected) => {
    expect(await readZ(text)).toEqual(expected);
  });

  test.each([
    ['[[1,2],[null,5],[4,"9"]]', [3, 2], { path: [1, 0], found: 'null' }],
    ['[[1,2],[3,5],[4,"9"]]', [3, 2], { path: [2, 1], found: 'the string "9"' }],
    ['[[true,2],[3,5]]', [2, 2], { path: [0, 0], found: 'true' }],
    ['[[1,2],[3],[4,9]]', [3, 2], { path: [1], length: 1 }],
    ['[[1,2],[3,4],[5,6,7]]', [3, 2], { path: [2], length: 3 }],
    ['[[],[1]]', [2, 0], { path: [1], length: 1 }],
    ['[[1,2],3,4]', [3, 2], { path: [1], found: 'a number' }],
    ['[1,[2],[3]]', [3], { path: [1], found: 'a list' }],
    ['[{"x":1,"y":[2]}]', [1], { path: [0], found: 'an object' }],
    ['[1,NaN,2]', [3], { path: [1], found: 'NaN' }],
    ['[[1,-Infinity],[Infinity,1]]', [2, 2], { path: [0, 1], found: '-Infinity' }],
    ['"1,2"', [], { path: [], found: 'the string "1,2"' }],
    ['null', [], { path: [], found: 'null' }],
  ])('%s has a flaw', async (text, shape, flaw) => {
    expect(await readZ(text)).toMatchObject({ shape, flaw });
  });

  test('edges are read item by item', async () => {
    const { arrays } = await decode(json, '{"edgeDx":[null,[1,2,3]],"edgeDy":[4,[5,NaN]]}');
    expect(arrays.edgeDx).toEqual([null, array([3], 1, 2, 3)]);
    expect(arrays.edgeDy).toMatchObject([array([], 4), { shape: [2], flaw: { path: [1], found: 'NaN' } }]);
    expect((await decode(json, '{"edgeDx":[1,2],"edgeDy":3}')).arrays).toEqual({
      edgeDx: [array([], 1), array([], 2)],
      edgeDy: array([], 3),
    });
  });

  test('a long list in place of two edges is one array', async () => {
    const slopes = Array.from({ length: 5000 }, (_, k) => k);
    const { arrays } = await decode(json, JSON.stringify({ edgeDx: slopes, x: [1] }));
    expect(arrays).toEqual({ edgeDx: array([5000], ...slopes), x: array([1], 1) });
  });

  test('are read even when unwanted, and under an escaped name', async () => {
    expect((await decode(json, '{"\\u007a":[1]}', { wanted: [] })).arrays).toEqual({ z: array([1], 1) });
  });
});

describe('holes', () => {
  const N = Number.NaN;
  const padded = async (text, reading) => (await decode(json, text, reading)).arrays.z.padded;

  test.each([
    ['[[1,null],[NaN, 4],[null ,null]]', array([3, 2], 1, N, N, 4, N, N)],
    ['[null,2,9007199254740993,null]', array([4], N, 2, 2 ** 53, N)],
    ['[[1,null],[3,"4"]]', { flaw: { path: [1, 1], found: 'the string "4"' } }],
    ['[[1,null],null]', { flaw: { path: [1], found: 'null' } }],
    ['[[1,null],[3,Infinity]]', { flaw: { path: [1, 1], found: 'Infinity' } }],
  ])('%s is also offered with NaN in them', async (text, expected) => {
    expect(await padded(`{"z":${text}}`)).toMatchObject(expected);
  });

  test.each([
    ['{"z":[[1],[2,3],[],[null]],"holes":"skip"}', {}, array([4, 2], 1, N, 2, 3, N, N, N, N)],
    ['{"z":[[],[1,2]],"y":[0,1,2]}', { holes: 'fill' }, array([2, 3], N, N, N, 1, 2, N)],
    ['{"z":[[1],[2,3]],"x":[0,1,2],"layout":"yx"}', { holes: 'fill' }, array([2, 3], 1, N, N, 2, 3, N)],
    ['{"z":[[1],[2,3,4]],"y":[0,1]}', { holes: 'fill' }, { flaw: { path: [1], length: 3 } }],
  ])('short rows are padded in %s', async (text, reading, expected) => {
    expect(await padded(text, reading)).toMatchObject(expected);
  });

  test('short rows cost no memory unless holes are welcome, and never more than a grid may', async () => {
    const z = `[[${'0,'.repeat(9999)}0]${',[]'.repeat(10_000)}]`;
    expect((await readZ(z)).values).toHaveLength(10_000);
    expect(await refusal(`{"z":${z},"holes":"skip"}`)).toMatchObject({ code: 'too-large', pointer: '/z' });
  });

  test.each(['nul', 'nulll', 'NaNa', 'null null'])('%s after a hole is malformed', async (word) => {
    expect(await refusal(`{"z":[null,1,${word}]}`)).toMatchObject({ code: 'malformed' });
  });
});

describe('keys', () => {
  test('that name no array are options, "__proto__" too', async () => {
    const text = '{"outputs":["dx"],"é":"\\n😀","__proto__":{"a":1},"constructor":null}';
    const { options } = await decode(json, text);
    expect(Object.entries(options)).toEqual(Object.entries(JSON.parse(text)));
  });

  test('may come twice with the same value', async () => {
    expect(await decode(json, '{"x":[1,2],"id":"a","x":[1.0,2],"id":"a","y":[3]}')).toEqual({
      arrays: { x: array([2], 1, 2), y: array([1], 3) },
      options: { id: 'a' },
    });
  });

  test.each([
    ['{"x":[1,2],"x":[1,3]}', '/x'],
    ['{"z":[[1,2]],"z":[1,2]}', '/z'],
    ['{"x":[1,null],"x":[1,2]}', '/x'],
    ['{"edgeDx":[0,null],"edgeDx":[null,0]}', '/edgeDx'],
    ['{"a/b":1,"a/b":"1"}', '/a~1b'],
  ])('conflict in %s', async (text, pointer) => {
    expect(await refusal(text)).toMatchObject({ code: 'conflict', pointer });
  });
});

describe('a malformed body', () => {
  test.each([
    [' ', 'The body is empty'],
    ['[1,2]', 'The body is a list. Send an object'],
    ['x,y,z', 'line 1, column 1: expected an object'],
    ["{'x':1}", `column 2: expected a key in double quotes, but found "'"`],
    ['{\n"é": [1,\n  2 3]}', 'line 3, column 5: expected "," or "]", but found "3"'],
    ['{"é" 1}', 'column 6: expected ":"'],
    ['{"x":[1,]}', 'column 9: expected a value, but found "]"'],
    ['{"x":[1.]}', 'column 9: expected a digit'],
    ['{"x":[.5]}', 'column 7: expected a value, but found ".5"'],
    ['{"x":[01]}', 'column 8: expected no digit after a leading zero'],
    ['{"x":[1,\u00a02]}', 'found the character U+00A0'],
    ['{"x":[None]}', 'found "None"'],
    ['{"x":[1,2', 'found the end of the body'],
    ['{"id":"a\nb"}', 'column 9: expected the quote that closes the string'],
    ['{"id":"C:\\data"}', 'column 10: expected an escape'],
    ['{"periodX": NaN}', 'column 13: expected a value, but found NaN, which JSON lacks'],
    ['{"z":-Infinity}', 'found -Infinity, which JSON lacks'],
    ['{"z":[null,1 2]}', 'column 14: expected "," or "]"'],
    ['{}{}', 'column 3: expected nothing after the object'],
  ])('%j is explained', async (text, message) => {
    expect(await refusal(text)).toMatchObject({
      code: 'malformed',
      message: expect.stringContaining(message),
    });
  });
});

test('an escape is read just when JSON.parse reads it', async () => {
  for (let code = 0; code < 128; code++) {
    const character = String.fromCharCode(code);
    for (const [text, allowed] of [
      [`{"a":"\\${character}"}`, /["\\/bfnrt]/],
      [`{"a":"\\u00e${character}"}`, /[\da-f]/i],
    ]) {
      if (allowed.test(character)) expect((await decode(json, text)).options).toEqual(JSON.parse(text));
      else expect(await refusal(text), text).toMatchObject({ code: 'malformed' });
    }
  }
});

describe('limits', () => {
  const tooLarge = (words) => ({ code: 'too-large', message: expect.stringContaining(words) });

  test.each(['z', 'edgeDx', 'other'])('%s may bring the nesting to 8 levels', async (key) => {
    const nested = (levels) => `{"${key}":${'['.repeat(levels)}${']'.repeat(levels)}}`;
    expect(await refusal(nested(7))).toBe('accepted');
    expect(await refusal(nested(8))).toMatchObject(tooLarge('nesting'));
    expect(await refusal(nested(100_000))).toMatchObject(tooLarge('Take the extra brackets out'));
  });

  test.each([
    ['a string', `{"id":"${'a'.repeat(70_000)}`, 'in "id"'],
    ['a key', `{"${'a'.repeat(70_000)}":1}`, 'outside its arrays'],
    ['many keys', `{${'"a":1,'.repeat(20_000)}"a":1}`, 'outside its arrays'],
    ['a mistyped array', `{"Z":[${'1,'.repeat(40_000)}1]}`, 'in "Z"'],
    ['an object in an array', `{"z":[{${'"a":1,'.repeat(20_000)}"a":1}]}`, 'in "z"'],
  ])('%s can be too much text', async (_, text, words) => {
    expect(await refusal(text)).toMatchObject(tooLarge(words));
  });

  test.each([
    ['null', 'null'],
    ['"1.5"', 'the string "1.5"'],
    ['{"x":1,"y":2}', 'an object'],
  ])('a large array of %s gives its first flaw', async (item, found) => {
    expect(await readZ(`[1${`,${item}`.repeat(50_000)}]`)).toMatchObject({
      shape: [50_001],
      flaw: { path: [1], found },
    });
  });

  test('whitespace is not text', async () => {
    const text = ['', '{', '"id"', ':', '"a"', ',', '"x"', ':', '[', '1', ',', '2', ']', '}', ''].join(
      ' '.repeat(70_000),
    );
    expect(await decode(json, text)).toEqual({ arrays: { x: array([2], 1, 2) }, options: { id: 'a' } });
  });

  test.each(['0', 'null', '[]'])('an axis holds 2^20 of %s', async (item) => {
    const axis = (length) => `{"x":[${`${item},`.repeat(length - 1)}${item}]}`;
    expect(await refusal(axis(2 ** 20))).toBe('accepted');
    expect(await refusal(axis(2 ** 20 + 1))).toMatchObject({ code: 'too-large', pointer: '/x' });
  });
});

describe('encodings', () => {
  // The emoji's two halves fall either side of byte 65536.
  const note = `${'é'.repeat(100)}${'a'.repeat(32_658)}😀`;
  const text = `{"note":"${note}","x":[1.5,2]}`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE with a BOM', utf16(`\ufeff${text}`)],
    ['UTF-16 BE with a BOM', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE', utf16(text)],
    ['UTF-16 BE', utf16(text).swap16()],
  ])('%s is read', async (_, bytes) => {
    expect(await decode(json, bytes)).toEqual({ arrays: { x: array([2], 1.5, 2) }, options: { note } });
  });

  test('UTF-16 that ends in half a character is refused', async () => {
    expect(await refusal(utf16('\ufeff{} ').subarray(0, -1))).toMatchObject({ code: 'malformed' });
  });
});
