<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-21T16:06:38.038Z</last-modified>
    <description>What uses my electricity?

Lists a home's largest consumers from its total power alone. Press "Execute all", click Appliance Runs
and choose the table "Appliances".</description>
</workflow-metadata>