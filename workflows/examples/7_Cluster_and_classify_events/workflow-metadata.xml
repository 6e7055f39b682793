<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:24.193Z</last-modified>
    <description>Cluster and classify events

Sorts the events into groups of similar ones with k-Means, and then teaches a decision tree to put new
events into those groups.</description>
</workflow-metadata>