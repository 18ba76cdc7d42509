import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./explorer.fixture.tsx', import.meta.url));
const patiently = { timeout: 15_000 };

it('lets a reader light neighbours, zoom, pan and fold, by mouse, keys and fingers', async () => {
  // Without WebGL the same drawing is SVG, which can be read back.
  const page = await fixtures.open('Explored', {
    before: (fresh) => fresh.addInitScript('HTMLCanvasElement.prototype.getContext = () => null'),
  });
  const { mouse, keyboard } = page;
  const rectOf = (id: string) =>
    page.evaluate((id) => {
      const rect = document.querySelector(`[data-id="d/${id}"]>rect`)?.getBoundingClientRect();
      const opacity = Number(document.querySelector(`[data-id="d/${id}"]`)?.getAttribute('opacity') ?? 1);
      return (
        rect && {
          x: rect.x + rect.width / 2,
          y: rect.y + rect.height / 2,
          top: rect.y,
          width: rect.width,
          opacity,
        }
      );
    }, id);
  const settles = (id: string, read: (rect: NonNullable<Awaited<ReturnType<typeof rectOf>>>) => number) =>
    expect.poll(async () => rectOf(id).then((rect) => rect && read(rect)), patiently);
  await page.getByRole('application').waitFor();
  await settles('api', ({ opacity }) => opacity).toBe(1);
  const [web, api] = [(await rectOf('web'))!, (await rectOf('api'))!];
  const zoom = () => settles('api', ({ width }) => width / api.width);

  await mouse.move(web.x, web.y);
  await settles('db', ({ opacity }) => opacity).toBe(0.3);
  expect((await rectOf('api'))!.opacity).toBe(1);

  await mouse.move(api.x, api.y);
  await mouse.wheel(0, -30);
  await keyboard.down('Control');
  await mouse.wheel(0, -30);
  await keyboard.up('Control');
  await zoom().toBeCloseTo(Math.exp(0.3), 2);
  expect(Math.abs((await rectOf('api'))!.x - api.x)).toBeLessThan(1.5);
  await mouse.down();
  await mouse.move(api.x + 40, api.y, { steps: 2 });
  await mouse.up();
  await settles('api', ({ x }) => Math.round((x - api.x) / 4)).toBe(10);
  await page.getByRole('button', { name: 'Reset the diagram' }).click();
  await zoom().toBeCloseTo(1, 3);

  await settles('db', ({ opacity }) => opacity).toBe(1);
  const touch = await page.context().newCDPSession(page);
  const fingers = (type: 'touchStart' | 'touchMove' | 'touchEnd', apart: number) =>
    touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: apart === 0 ? [] : [-1, 1].map((side, id) => ({ id, x: api.x + side * apart, y: api.y })),
    });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: web.x, y: web.y }] });
  await fingers('touchEnd', 0);
  await settles('db', ({ opacity }) => opacity).toBe(0.3);
  await fingers('touchStart', 40);
  await fingers('touchMove', 80);
  await fingers('touchEnd', 0);
  await zoom().toBeCloseTo(2, 2);

  await page.getByRole('application').focus();
  await keyboard.press('0');
  await zoom().toBeCloseTo(1, 3);
  for (const key of ['ArrowRight', 'ArrowRight', 'Enter']) await keyboard.press(key);
  await expect
    .poll(() => page.locator('.sw-figure [role=status]').textContent(), patiently)
    .toBe('Back end, folded');
  await expect.poll(() => rectOf('api'), patiently).toBeUndefined();
  // The fold belongs to its scene.
  await page.evaluate('engine.seek(0.75)');
  await zoom().toBeCloseTo(1, 3);
  await page.evaluate('engine.seek(0)');
  await expect.poll(() => rectOf('api'), patiently).toBeUndefined();
  await page.getByRole('application').waitFor();

  await settles('web', ({ width }) => width / web.width).toBeGreaterThan(1.5);
  const card = (await rectOf('back'))!;
  await mouse.click(card.x, card.y);
  await zoom().toBeCloseTo(1, 3);
  expect(page.problems.filter((problem) => !problem.includes('WebGL'))).toEqual([]);
});
