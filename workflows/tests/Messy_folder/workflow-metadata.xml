<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:27.912Z</last-modified>
    <description>A messy folder

A file for each hour, with a title row, semicolons, decimal commas, kilowatts, and words for missing
readings. Only the Meter Reader warns of them.</description>
</workflow-metadata>