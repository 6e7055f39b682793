<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:30.447Z</last-modified>
    <description>A column that has gone

The detector was set to read "mains_w". It must say so, and not read another column instead.</description>
</workflow-metadata>