<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:25.980Z</last-modified>
    <description>A fridge whose cycles drift

A fridge that runs longer each week may have a leaking door seal or a dusty condenser. This workflow
finds such a machine from the home's total power alone.</description>
</workflow-metadata>