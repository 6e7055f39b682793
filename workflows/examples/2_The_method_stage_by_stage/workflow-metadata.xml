<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:07.899Z</last-modified>
    <description>The method, stage by stage

These six stages give the same events as the Load Event Detector. Look at the table after each, or put a
node of your own between two of them. Every stage reads the signal, which runs along the top.</description>
</workflow-metadata>