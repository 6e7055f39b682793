<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-events-simulator</artifactId>
  <name>Load Events simulator</name>
  <description>A seeded household with its true events and runs, for tests, benchmarks and the sample.</description>
</project>
