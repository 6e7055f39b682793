<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>load-events-feature</artifactId>
  <name>Load Events feature</name>
  <description>The Eclipse feature: what KNIME lists, installs and updates.</description>

  <dependencies>
    <dependency>
      <groupId>org.loadevents</groupId>
      <artifactId>load-events-plugin</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The feature takes its version from the packed bundle, so the two cannot differ. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadproperties>
                  <zipentry zipfile="${org.loadevents:load-events-plugin:jar}" name="META-INF/MANIFEST.MF"/>
                </loadproperties>
                <loadfile property="licence" srcfile="../LICENSE" encoding="UTF-8"/>
                <loadfile property="notice" srcfile="../NOTICE" encoding="UTF-8"/>
                <copy file="feature.xml" todir="${project.build.outputDirectory}" overwrite="true" encoding="UTF-8">
                  <filterset>
                    <filter token="VERSION" value="${Bundle-Version}"/>
                    <filter token="LICENSE" value="${licence}"/>
                    <filter token="NOTICE" value="${notice}"/>
                  </filterset>
                </copy>
                <copy todir="${project.build.outputDirectory}">
                  <fileset dir=".." includes="LICENSE,NOTICE,licenses/LGPL-2.1.txt"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
