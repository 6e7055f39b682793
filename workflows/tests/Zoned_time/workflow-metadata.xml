<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:30.257Z</last-modified>
    <description>A time with a zone

The hour from 02:00 comes twice, as summer time ends in Berlin. Events come out in that zone.</description>
</workflow-metadata>