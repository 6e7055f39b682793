<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-events-workflows</artifactId>
  <packaging>pom</packaging>
  <name>Load Events workflows</name>
  <description>Packs the example workflows, the component and the test workflows into .knwf files.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete>
                  <fileset dir="${project.build.directory}" includes="**/*.knwf"/>
                </delete>
                <subant genericantfile="pack.xml">
                  <property name="into" value="${project.build.directory}"/>
                  <dirset dir="." includes="examples/*,components/*,tests/*"/>
                </subant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
