<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T22:23:01.546Z</last-modified>
    <description>Finds when appliances switch, with the six stages of the method as separate nodes. It gives the same events as the Load Event Detector. Its dialog sets the smallest change for all stages. To set more, or to put a node of your own between two, disconnect the component's link and open it.</description>
    <component-type>Manipulator</component-type>
    <in-ports>
        <port name="Signal">A table with a time column and a power column.</port>
    </in-ports>
    <out-ports>
        <port name="Events">A row for each event.</port>
    </out-ports>
</component-metadata>