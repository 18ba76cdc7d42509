/** A story whose diagram grows, with a label that would end a script element. */
export const DIAGRAM_STORY = `import { Scene } from '@scenewright/core';
  import { Diagram, DiagramEdge, DiagramGroup, DiagramNode } from '@scenewright/diagram';
  const Shop = ({ grown = false }) => (
    <Diagram id="shop">
      <DiagramNode id="</script><!--" label="</script><!--" color="#ff0000" icon="aws:s3" />
      <DiagramGroup id="data" label="Data">
        <DiagramNode id="db" label="Orders" icon="ui:circle-stack" />
        <DiagramNode id="cache" label="Cache" enabled={grown} />
      </DiagramGroup>
      <DiagramEdge from="</script><!--" to="db" />
    </Diagram>
  );
  export default <><Scene key="small"><Shop /></Scene><Scene key="then/grown"><Shop grown /></Scene></>;`;

/** A story that charts a table in public/. */
export const CHART_FILES = {
  'public/sales.csv': 'month,sold\nJan,3\nFeb,5\nMar,4\n',
  'story.tsx': `import { Scene } from '@scenewright/core';
    import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
    export default <ChartProvider data={{ sales: '/sales.csv' }}>
      <Scene key="sales">
        <Chart id="c" type="bar">
          <ChartData source="sales" /><ChartAxis axis="x" field="month" /><ChartSeries field="sold" color="#ff0000" />
        </Chart>
      </Scene>
    </ChartProvider>;`,
};
