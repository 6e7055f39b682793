<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the folder GROUP/NAME in which it is run as GROUP/NAME.knwf: a zip whose one top folder is NAME. -->
<project default="pack">
  <target name="pack">
    <basename property="name" file="${basedir}"/>
    <dirname property="parent" file="${basedir}"/>
    <basename property="group" file="${parent}"/>
    <zip destfile="${into}/${group}/${name}.knwf" encoding="UTF-8">
      <zipfileset dir="${basedir}" prefix="${name}" excludes="**/.knimeLock"/>
    </zip>
  </target>
</project>
