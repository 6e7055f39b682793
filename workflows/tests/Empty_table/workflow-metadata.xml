<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:28.856Z</last-modified>
    <description>An empty table

Every node executes, and gives its usual columns.</description>
</workflow-metadata>