// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/net-0.bin', import.meta.url),
    contents:
      'access-point:218 antenna:195 bluetooth:185 browser:205 cable:265 camera:305 cdn:279 cloud:203 data-center:244 desktop:198 dns:256 ethernet:250 firewall:222 gateway:253 internet:213 ip-address:252 laptop:251 load-balancer:220 mail-server:221 mesh:235 mobile:199 modem:213 nat:198 network:231 printer:245 proxy:222 route:222 router:243 satellite:300 sensor:246 server:211 subnet:230 switch:253 tablet:199 tower:280 vpn:247 webhook:285',
  },
];

export const shortNames: Readonly<Record<string, string>> = {};
