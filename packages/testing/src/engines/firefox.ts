import { launch } from 'puppeteer-core';
import type { Size, Tab } from './tab.ts';

const PREFERENCES = {
  // Its list of graphics drivers to distrust includes Mesa's software renderer.
  'webgl.force-enabled': true,
  // No traffic of its own. With no names resolved, only loopback addresses can be reached.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
};

/** An ordinary Firefox, driven over WebDriver BiDi. Playwright needs a build of its own, or commands that ESR lacks. */
export async function launchFirefox(executablePath: string, size: Size): Promise<Tab> {
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    // On Linux it has WebGL only with a display.
    headless: process.platform !== 'linux',
    extraPrefsFirefox: PREFERENCES,
    timeout: 0,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  await page.setViewport(size);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: <Value>(expression: string) => page.evaluate(expression) as Promise<Value>,
    screenshot: async () => Buffer.from(await page.screenshot({ captureBeyondViewport: false })),
    wheel: (deltaY) => page.mouse.move(200, 200).then(() => page.mouse.wheel({ deltaY })),
    pressPageDown: () => page.keyboard.press('PageDown'),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 2 });
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}
