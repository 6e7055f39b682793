<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:29.450Z</last-modified>
    <description>Missing cells

Single times and readings are missing, and so are ten minutes of power from 01:30. The single ones are
bridged, and no event crosses the gap.</description>
</workflow-metadata>