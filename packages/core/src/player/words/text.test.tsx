import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { Counter, Reveal, Scene, TextBox } from '../../index.ts';
import { compileScenes } from '../../server.ts';
import { formatKind, writeBetween, writePlainly } from './count-format.ts';
import { splitText } from './split-text.ts';

it.each([
  ['“Well-known,” she  said.', 'word', ['“Well-known,” ', 'she  ', 'said.']],
  ['「今日は天気」。', 'word', ['「今日', 'は', '天気」。']],
  ['สวัสดีโลก', 'word', ['สวัสดี', 'โลก']],
  ['e\u0301👩‍👩‍👧🇫🇷', 'character', ['e\u0301', '👩‍👩‍👧', '🇫🇷']],
  ['مرحبا Hi नमस्ते', 'character', ['مرحبا ', 'H', 'i ', 'नमस्ते']],
])('cuts %s by %s', (text, unit, pieces) => {
  expect(splitText(text, unit)).toEqual(pieces);
});

it.each([
  [{ value: 1234567 }, '1,234,567'],
  [{ value: 0.1 + 0.2 }, '0.3'],
  [{ value: 0.425, format: '.1%' }, '42.5%'],
  [{ value: 1299, format: { style: 'currency', currency: 'EUR' }, locale: 'de' }, '1.299,00\u00a0€'],
  [{ value: 30, format: (hours) => `${hours} h` }, '30 h'],
])('writes %o on a server', (props, text) => {
  expect(renderToStaticMarkup(<Counter {...props} />).replace(/<.*?>/g, '')).toBe(text);
});

it.each([
  [1000, undefined, '371'],
  [1000, ',', '371'],
  [1, '.0%', '37%'],
  [-1, '.1%', '−37.1%'],
  [1, { style: 'percent' }, '37%'],
  [5, '$.2f', '$1.86'],
  [30, (hours) => `${hours} h`, '11 h'],
])('counts to %d as %o by the last digit that the format shows', (value, format, text) => {
  const writer = format ? formatKind.parse(format) : writePlainly;
  expect(writeBetween(0, value, 0.37123, writer, 'en-US')).toBe(text);
});

it.each([
  [<Counter value={NaN} />, 'Counter: value expected a finite number'],
  [<Counter />, 'Counter: value is required'],
  [<Counter value={1} format="#,##0" />, 'Counter: format expected a d3-format string'],
  [<Counter value={1} format={{ style: 'currency' }} />, 'Counter: format expected'],
  [<Counter value={1} locale="de_DE" />, 'Counter: locale expected a language tag'],
  [<Reveal effect="slide">Words</Reveal>, 'Reveal: effect expected one of'],
  [
    <Reveal>
      <b>{'word '.repeat(1001)}</b>
    </Reveal>,
    'at most 5000 characters',
  ],
])('finds mistake %# without a browser', async (content, message) => {
  const { diagnostics } = await compileScenes(
    <Scene key="only">
      <TextBox>{content}</TextBox>
    </Scene>,
  );
  expect(diagnostics).toMatchObject([{ sceneId: 'only', message: expect.stringContaining(message) }]);
});
