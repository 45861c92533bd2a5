import { findBrowser } from './find-browser.js';

/** Runs once before any test, so that parallel test files do not each try to install a browser. */
export default function install() {
  process.env.FIELDWRIGHT_BROWSER = findBrowser();
}
