<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:22.418Z</last-modified>
    <description>Cost by machine under a day and night tariff

Press "Execute all", and click the last node to see each machine's kWh and cost. The rows add up to
the whole meter.</description>
</workflow-metadata>