import { DiagramEdge, DiagramGroup, DiagramNode } from '@scenewright/diagram';
import type { ReactNode } from 'react';

/** The steps in the shop's growth. */
export const steps = { start: 0, traffic: 1, services: 2, events: 3, whole: 4 };

const { start, traffic, services, events, whole } = steps;

const groups = [
  { id: 'edge', label: 'Edge', color: '#b18cff', since: traffic },
  { id: 'services', label: 'Services', color: '#ffb454', since: services },
  { id: 'data', label: 'Data', color: '#5b9dff', since: traffic },
  { id: 'fulfilment', label: 'Fulfilment', color: '#ff7a93', since: events },
  { id: 'insight', label: 'Insight', color: '#3ed6b0', since: whole },
];

const nodes: [id: string, label: string, icon: string, since: number, group?: string][] = [
  ['mobile', 'Mobile', 'ui:device-phone-mobile', whole],
  ['web', 'Browser', 'ui:computer-desktop', start],
  ['cdn', 'CDN', 'aws:cloudfront', traffic, 'edge'],
  ['gateway', 'Gateway', 'aws:api-gateway', traffic, 'edge'],
  ['pages', 'Pages', 'aws:amplify', whole, 'services'],
  ['accounts', 'Accounts', 'aws:cognito', whole, 'services'],
  ['catalog', 'Catalog', 'aws:ecs', services, 'services'],
  ['cart', 'Cart', 'aws:ecs', services, 'services'],
  ['app', 'Orders', 'aws:ecs', start, 'services'],
  ['images', 'Images', 'aws:s3', traffic, 'data'],
  ['profiles', 'Profiles', 'aws:dynamodb', whole, 'data'],
  ['search', 'Search', 'aws:opensearch', services, 'data'],
  ['cache', 'Cache', 'aws:elasticache', traffic, 'data'],
  ['db', 'Postgres', 'aws:rds', start, 'data'],
  ['bus', 'Events', 'aws:eventbridge', events],
  ['pay', 'Payment', 'aws:lambda', events, 'fulfilment'],
  ['ship', 'Shipping', 'aws:step-functions', events, 'fulfilment'],
  ['notify', 'Notices', 'aws:sqs', events, 'fulfilment'],
  ['fraud', 'Fraud', 'aws:fraud-detector', whole, 'fulfilment'],
  ['labels', 'Labels', 'aws:lambda', whole, 'fulfilment'],
  ['mail', 'Email', 'aws:ses', events, 'fulfilment'],
  ['stream', 'Stream', 'aws:kinesis', whole, 'insight'],
  ['lake', 'Lake', 'aws:redshift', whole, 'insight'],
  ['model', 'Ranking', 'aws:sagemaker-ai', whole, 'insight'],
];

const edges: [from: string, to: string, until?: number][] = [
  ['web', 'app', traffic],
  ['web', 'cdn'],
  ['web', 'gateway'],
  ['mobile', 'gateway'],
  ['cdn', 'images', whole],
  ['cdn', 'pages'],
  ['pages', 'images'],
  ['gateway', 'accounts'],
  ['gateway', 'catalog'],
  ['gateway', 'cart'],
  ['gateway', 'app'],
  ['accounts', 'profiles'],
  ['catalog', 'search'],
  ['cart', 'cache'],
  ['app', 'cache', services],
  ['app', 'db'],
  ['app', 'bus'],
  ['bus', 'pay'],
  ['bus', 'ship'],
  ['bus', 'notify'],
  ['pay', 'fraud'],
  ['ship', 'labels'],
  ['notify', 'mail'],
  ['db', 'stream'],
  ['stream', 'lake'],
  ['stream', 'model'],
];

/** The way of one order, which is drawn flowing. */
const orderPath = new Set(['web', 'gateway', 'app', 'db', 'bus', 'pay']);

/** What a click on “Buy” sets off: the parts that it visits, and a caption for each hop there and back. */
export const request = {
  path: ['web', 'gateway', 'app', 'db'],
  labels: ['POST /orders', 'Place the order', 'Insert a row', 'Order 1042', 'Accepted', '201 Created'],
};

/** How a part of the shop looks, as a node or as a participant. */
export function lookOf(id: string): { label: string; icon: string } {
  const [, label, icon] = nodes.find(([other]) => other === id)!;
  return { label, icon };
}

interface ShopProps {
  readonly step: number;
  /** Whether pulses show the way of an order. */
  readonly flowing?: boolean;
  readonly folded?: string[];
  /** A phone has room for about four nodes abreast. */
  readonly foldedOnPhone?: string[];
}

/** Everything that the shop has at one step. It says what is there, and never where. */
export function Shop({ step, flowing = true, folded = [], foldedOnPhone = folded }: ShopProps): ReactNode {
  const present = nodes.filter(([, , , since]) => since <= step);
  const open = groups.filter(({ since }) => since <= step);
  const has = (id: string) => present.some(([other]) => other === id);
  const nodesIn = (wanted: string | undefined) =>
    present
      .filter(([, , , , group]) => open.find(({ id }) => id === group)?.id === wanted)
      .map(([id, label, icon]) =>
        id === 'app' && step < services ? (
          <DiagramNode key={id} id={id} label="Shop" sublabel="One server" icon="aws:ec2" />
        ) : (
          <DiagramNode key={id} id={id} label={label} icon={icon} />
        ),
      );

  return (
    <>
      {nodesIn(undefined)}
      {open.map(({ id, label, color }) => (
        <DiagramGroup
          key={id}
          {...{ id, label, color }}
          variant="container"
          fillOpacity={0.07}
          collapsed={folded.includes(id)}
          portrait={{ collapsed: foldedOnPhone.includes(id) }}
        >
          {nodesIn(id)}
        </DiagramGroup>
      ))}
      {edges
        .filter(([from, to, until = Infinity]) => has(from) && has(to) && step < until)
        .map(([from, to]) => (
          <DiagramEdge
            key={`${from} ${to}`}
            from={from}
            to={to}
            flow={flowing && orderPath.has(from) && orderPath.has(to) ? 'forward' : 'none'}
          />
        ))}
    </>
  );
}
