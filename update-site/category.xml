<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="load-events" label="Load Events">
    <description>Find when appliances switch in a power signal.</description>
  </category-def>
  <feature id="org.loadevents.knime.feature" version="0.0.0">
    <category name="load-events"/>
  </feature>
</site>
