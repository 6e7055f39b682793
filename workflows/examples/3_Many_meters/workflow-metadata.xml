<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:14.819Z</last-modified>
    <description>Many meters

Events are an ordinary table, so KNIME's own nodes can count, group and sort them.</description>
</workflow-metadata>