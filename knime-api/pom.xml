<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-events-knime-api</artifactId>
  <name>Load Events: KNIME declarations</name>
  <description>Signatures of the KNIME types that the plugin uses. For compiling only; never shipped.</description>
</project>
