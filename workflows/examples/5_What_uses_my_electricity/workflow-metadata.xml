<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:20.900Z</last-modified>
    <description>What uses my electricity?

Lists a home's largest consumers from its total power alone. Press "Execute all", and click Machine
Finder.</description>
</workflow-metadata>