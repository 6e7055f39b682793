<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.loadevents</groupId>
    <artifactId>load-events-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>load-events-knime-tests</artifactId>
  <name>Load Events tests in KNIME</name>
  <description>Tests the built bundle in the KNIME that -Dknime.home names. Skipped without one.</description>

  <properties>
    <!-- Which classes of src/in-knime to run: a regular expression for their simple names. -->
    <knime.run>.*Test</knime.run>
    <bundle.jar>${project.basedir}/../plugin/target/load-events-plugin-${project.version}.jar</bundle.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.loadevents</groupId>
      <artifactId>load-events-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.loadevents</groupId>
      <artifactId>load-events-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.loadevents</groupId>
      <artifactId>load-events-simulator</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <bundle.jar>${bundle.jar}</bundle.jar>
            <knime.run>${knime.run}</knime.run>
          </systemPropertyVariables>
          <!-- KNIME must load the bundle as a bundle, never from the tests' class path. -->
          <classpathDependencyExcludes>org.loadevents:load-events-plugin</classpathDependencyExcludes>
        </configuration>
        <executions>
          <!-- The tests need the packed bundle and workflows. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <configuration>
              <testSourceDirectories>
                <directory>src/test/java</directory>
                <directory>src/in-knime/java</directory>
              </testSourceDirectories>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
