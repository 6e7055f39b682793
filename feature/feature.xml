<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loadevents.knime.feature" version="@VERSION@" label="Load Events" provider-name="Load Events">
  <description>
Finds when appliances switch in a building's power signal, with no labels and no training, and what ran for how many
kWh. Adds the category Load Events to the node repository. Needs KNIME 5.8 or later.
  </description>

  <copyright>Copyright 2026 The Load Events authors</copyright>

  <license url="LICENSE"><![CDATA[@NOTICE@
@LICENSE@]]></license>

  <plugin id="org.loadevents.knime" version="@VERSION@" unpack="false"/>
</feature>
