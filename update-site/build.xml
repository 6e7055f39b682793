<?xml version="1.0" encoding="UTF-8"?>
<!--
  Run by pom.xml. p2, Eclipse's installer, is a set of bundles that Maven has resolved: this starts them in Equinox and
  lets p2's own publishers write the site. Tycho would do the same, but not on Maven 3.8.
-->
<project default="zip">
  <property name="p2" location="${project.build.directory}/p2"/>
  <property name="source" location="${project.build.directory}/source"/>
  <property name="site" location="${project.build.directory}/repository"/>
  <!-- p2 wants its addresses unescaped: it would take the %20 of a space for part of the name. -->
  <property name="site.url" value="file:${site}"/>
  <property name="category.url" value="file:${basedir}/category.xml"/>

  <macrodef name="publish">
    <attribute name="publisher"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <java jar="${p2}/plugins/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true" timeout="300000">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="-consoleLog -application org.eclipse.equinox.p2.publisher.@{publisher} -compress"/>
        <arg value="-metadataRepository"/>
        <arg value="${site.url}"/>
        <arguments/>
      </java>
    </sequential>
  </macrodef>

  <target name="clean">
    <delete dir="${p2}"/>
    <delete dir="${source}"/>
    <delete dir="${site}"/>
    <delete file="${site.zip}"/>
  </target>

  <!-- The tests start the director from here too. -->
  <target name="p2" depends="clean">
    <copy todir="${p2}/plugins">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
      <chainedmapper>
        <flattenmapper/>
        <regexpmapper from="(.*?)-\d.*" to="\1.jar"/>
      </chainedmapper>
    </copy>
    <pathconvert property="bundles" pathsep=",">
      <fileset dir="${p2}/plugins" excludes="org.eclipse.osgi.*,*.launcher.jar,*.scr.jar,*.core.runtime.jar"/>
      <flattenmapper/>
    </pathconvert>
    <echo file="${p2}/configuration/config.ini">
      osgi.framework=file:plugins/org.eclipse.osgi.jar
      osgi.framework.extensions=reference:file:org.eclipse.osgi.compatibility.state.jar
      osgi.bundles=org.apache.felix.scr.jar@2:start,org.eclipse.core.runtime.jar@start,${bundles}
    </echo>
  </target>

  <target name="site" depends="p2">
    <copy file="${org.loadevents:load-events-plugin:jar}" todir="${source}/plugins"/>
    <copy file="${org.loadevents:load-events-feature:jar}" todir="${source}/features"/>
    <publish publisher="FeaturesAndBundlesPublisher">
      <arg line="-publishArtifacts -metadataRepositoryName 'Load Events' -artifactRepositoryName 'Load Events'"/>
      <arg value="-artifactRepository"/>
      <arg value="${site.url}"/>
      <arg value="-source"/>
      <arg file="${source}"/>
    </publish>
    <!-- Without a qualifier, the category's id would hold the path of this folder. -->
    <publish publisher="CategoryPublisher">
      <arg line="-categoryQualifier org.loadevents.category"/>
      <arg value="-categoryDefinition"/>
      <arg value="${category.url}"/>
    </publish>
  </target>

  <target name="zip" depends="site">
    <zip destfile="${site.zip}" basedir="${site}"/>
  </target>
</project>
