import { launch, type Browser } from 'puppeteer-core';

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
export const launchFirefox = (executablePath: string): Promise<Browser> =>
  launch({
    browser: 'firefox',
    executablePath,
    // On Linux it has WebGL only with a display.
    headless: process.platform !== 'linux',
    extraPrefsFirefox: PREFERENCES,
    timeout: 0,
  });
