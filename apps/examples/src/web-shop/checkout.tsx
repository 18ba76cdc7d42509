import { Fragment, Message, Note, Participant } from '@scenewright/diagram';
import type { ReactNode } from 'react';
import { lookOf, request } from './shop.tsx';

const [post, place, insert, saved, accepted, created] = request.labels;
const reply = { style: 'dashed', deactivate: true } as const;

/** The traced request as a sequence. Its participants have the ids of the shop's nodes, which so travel to become them. */
export function Checkout(): ReactNode {
  return (
    <>
      {request.path.map((id) => (
        <Participant key={id} id={id} {...lookOf(id)} />
      ))}
      <Message from="web" to="gateway" label={post} activate />
      <Message from="gateway" to="app" label={place} activate />
      <Fragment kind="critical" label="one transaction">
        <Message from="app" to="db" label={insert} activate />
        <Message from="db" to="app" label={saved} {...reply} />
      </Fragment>
      <Message from="app" to="gateway" label={accepted} {...reply} />
      <Message from="gateway" to="web" label={created} {...reply} />
      <Note target={['gateway', 'app']} text="Payment and shipping follow by events" />
    </>
  );
}
