<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:18.971Z</last-modified>
    <description>Tuning with a loop

Tries ten values of one setting against the true events, and collects the scores in one table.</description>
</workflow-metadata>