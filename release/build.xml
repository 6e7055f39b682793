<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by pom.xml, after the modules whose results it gathers. -->
<project default="release">
  <property name="root" location=".."/>
  <property name="cli" value="load-events-cli-${project.version}"/>

  <target name="release">
    <delete dir="${release.dir}"/>
    <copy todir="${release.dir}" file="${root}/update-site/target/load-events-update-site-${project.version}.zip"/>
    <copy todir="${release.dir}/workflows" flatten="true">
      <fileset dir="${root}/workflows/target" includes="examples/*.knwf,components/*.knwf"/>
    </copy>
    <copy todir="${release.dir}">
      <fileset dir="${root}" includes="LICENSE,NOTICE"/>
    </copy>
    <copy todir="${release.dir}" file="src/README.txt">
      <filterset>
        <filter token="VERSION" value="${project.version}"/>
      </filterset>
    </copy>
    <zip destfile="${release.dir}/${cli}.zip">
      <zipfileset prefix="${cli}" file="src/archive/load-events" filemode="755"/>
      <zipfileset prefix="${cli}" file="${root}/cli/target/load-events.jar"/>
      <zipfileset prefix="${cli}" dir="${root}" includes="LICENSE,NOTICE,licenses/**,sample/**,docs/**"/>
    </zip>
  </target>
</project>
