<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:03.057Z</last-modified>
    <description>Quick start

Finds when appliances switch in a home, which machines they are, and how many kWh each used. Press
"Execute all" to try it on two simulated days.</description>
</workflow-metadata>