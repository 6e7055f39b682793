<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category level-id="load-events" path="/" name="Load Events" icon="icons/category.png"
        description="Find when appliances switch in a power signal."/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/load-events" factory-class="org.loadevents.knime.reader.MeterReaderNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.detector.LoadEventDetectorNodeFactory"
        after="org.loadevents.knime.reader.MeterReaderNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.plot.EventPlotNodeFactory"
        after="org.loadevents.knime.detector.LoadEventDetectorNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.machines.MachineFinderNodeFactory"
        after="org.loadevents.knime.plot.EventPlotNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.runs.ApplianceRunsNodeFactory"
        after="org.loadevents.knime.machines.MachineFinderNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.label.EventLabelerNodeFactory"
        after="org.loadevents.knime.runs.ApplianceRunsNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.score.ScorerNodeFactory"
        after="org.loadevents.knime.label.EventLabelerNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.baseline.BaselineDetectorNodeFactory"
        after="org.loadevents.knime.score.ScorerNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.edge.EdgeDetectorNodeFactory"
        after="org.loadevents.knime.baseline.BaselineDetectorNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.window.WindowDetectorNodeFactory"
        after="org.loadevents.knime.edge.EdgeDetectorNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.trend.TrendFilterNodeFactory"
        after="org.loadevents.knime.window.WindowDetectorNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.motif.MotifMinerNodeFactory"
        after="org.loadevents.knime.trend.TrendFilterNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.mdl.MdlSelectorNodeFactory"
        after="org.loadevents.knime.motif.MotifMinerNodeFactory"/>
    <node category-path="/load-events" factory-class="org.loadevents.knime.fluctuation.PostProcessorNodeFactory"
        after="org.loadevents.knime.mdl.MdlSelectorNodeFactory"/>
  </extension>
</plugin>
