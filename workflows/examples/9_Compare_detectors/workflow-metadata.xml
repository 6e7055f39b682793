<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Load Events</author>
    <last-modified>2026-12-24T21:53:27.248Z</last-modified>
    <description>Compare detectors

Runs the Load Event Detector and two earlier methods on a recording whose true events are known, and
charts their scores. Press "Execute all", and open the view of the bar chart.</description>
</workflow-metadata>