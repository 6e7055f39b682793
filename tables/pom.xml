<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-events-tables</artifactId>
  <name>Load Events tables</name>
  <description>From a user's rows to signals, and from events back to rows. Knows no KNIME and no files.</description>

  <dependencies>
    <dependency>
      <groupId>org.loadevents</groupId>
      <artifactId>load-events-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
