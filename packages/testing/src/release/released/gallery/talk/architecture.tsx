import { Diagram, DiagramEdge, DiagramGroup, DiagramNode, HierarchicalLayout } from '@scenewright/diagram';
import type { ReactNode } from 'react';

/** The shop at each of three stages. It keeps its id, so each stage grows out of the last. */
export function Architecture({ stage }: { readonly stage: 1 | 2 | 3 }): ReactNode {
  return (
    <Diagram id="shop" description="The shop’s servers, and the way that a request takes through them">
      <HierarchicalLayout direction="left-right" portrait={{ direction: 'top-down' }} />
      <DiagramNode id="visitors" label="Visitors" icon="ui:users" />
      <DiagramNode id="edge" label="CDN" icon="ui:globe-alt" enabled={stage >= 2} />
      <DiagramNode id="app" label="Shop" icon="ui:shopping-cart" />
      <DiagramNode id="cache" label="Cache" icon="ui:bolt" enabled={stage >= 2} />
      <DiagramNode id="database" label="Database" shape="cylinder" />
      <DiagramGroup id="later" label="After checkout" enabled={stage === 3}>
        <DiagramNode id="queue" label="Queue" icon="ui:queue-list" />
        <DiagramNode id="mail" label="Mail" icon="ui:envelope" />
      </DiagramGroup>

      <DiagramEdge from="visitors" to="app" enabled={stage === 1} />
      <DiagramEdge from="visitors" to="edge" enabled={stage >= 2} />
      <DiagramEdge from="edge" to="app" enabled={stage >= 2} />
      <DiagramEdge from="app" to="cache" enabled={stage >= 2} />
      <DiagramEdge from="app" to="database" />
      <DiagramEdge from="app" to="queue" enabled={stage === 3} />
      <DiagramEdge from="queue" to="mail" enabled={stage === 3} />
    </Diagram>
  );
}
