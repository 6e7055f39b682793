<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-21T16:06:24.537Z</last-modified>
    <description>Quick start

Finds when appliances switch in a simulated home. Press "Execute all", then open the view of Event
Plot.</description>
</workflow-metadata>