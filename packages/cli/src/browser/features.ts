/** Chromium ignores the names that it does not know. This list takes the place of Playwright's. */
const UNWANTED_FEATURES = [
  // Even without a window, it would draw its address bar in a process of its own.
  ...['InitialWebUI', 'WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIReloadButton'],
  // One page is all that is needed.
  'SpareRendererForSitePerProcess',
  // These use the network.
  ...['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  ...['HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable'],
]

/** The flag that turns them off. */
export const WITHOUT_EXTRAS = `--disable-features=${UNWANTED_FEATURES}`
