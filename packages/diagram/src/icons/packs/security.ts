// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/security-0.bin', import.meta.url),
    contents:
      'alert:255 audit:242 badge:235 certificate:313 encryption:265 fingerprint:321 firewall:222 identity:301 intrusion:267 key:271 lock:211 malware:289 mfa:247 monitoring:291 password:205 permission:222 policy:227 scanner:248 secret:278 shield:257 signature:265 threat:255 token:225 unlock:212 vault:270 verified:274 vulnerability:270 waf:262',
  },
];

export const shortNames: Readonly<Record<string, string>> = {};
