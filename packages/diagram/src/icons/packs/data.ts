// Written by scripts/pack-icons.js.
export default [
  {
    url: new URL('../../../icons/data-0.bin', import.meta.url),
    contents:
      'archive:217 backup:281 batch:190 bucket:337 cache:236 catalog:190 chart:202 dashboard:202 database:218 disk:263 document:249 event:251 export:206 file:236 filter:246 folder:227 graph:235 import:214 index:223 join:215 json:230 lake:233 log:191 metrics:233 model:320 notebook:223 pipeline:211 queue:215 replica:230 report:253 schedule:250 schema:210 search:199 spreadsheet:213 stream:202 sync:237 table:207 topic:214 transform:245 vector:206 warehouse:261',
  },
];

export const shortNames: Readonly<Record<string, string>> = {};
