<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="signal">
            <entry key="timeColumn" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="powerColumn" type="xstring" value="&lt;automatic&gt;"/>
            <config key="morePowerColumns">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="powerUnit" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="reactiveColumn" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="meterColumn" type="xstring" value="&lt;automatic&gt;"/>
            <config key="onlyMeters">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="total" type="xboolean" value="false"/>
            <config key="subtractColumns">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="volts" type="xstring" value=""/>
            <config key="zeroWords">
                <entry key="array-size" type="xint" value="0"/>
            </config>
            <entry key="decimalMark" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="timeUnit" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="dateOrder" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="timeZone" type="xstring" value=""/>
            <entry key="interval" type="xstring" value=""/>
            <entry key="logging" type="xstring" value="&lt;automatic&gt;"/>
            <entry key="longestGap" type="xstring" value=""/>
            <entry key="largestPower" type="xstring" value=""/>
        </config>
        <entry key="inheritThreshold" type="xboolean" value="true"/>
        <config key="threshold">
            <entry key="minChange" type="xdouble" value="20.0"/>
            <entry key="noiseFactor" type="xdouble" value="5.0"/>
        </config>
        <config key="windows">
            <entry key="windows" type="xstring" value="5,10,15,20,25,30,60"/>
            <entry key="significance" type="xdouble" value="0.05"/>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="gradual changes"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.loadevents.knime.window.WindowDetectorNodeFactory"/>
    <entry key="node-name" type="xstring" value="Variable-Window Detector"/>
    <entry key="node-bundle-name" type="xstring" value="Load Events nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.loadevents.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Load Events"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0.v202612242222"/>
    <entry key="node-feature-name" type="xstring" value="Load Events"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.loadevents.knime.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Load Events"/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Signal"/>
        <config key="Edges"/>
        <config key="Candidates"/>
    </config>
    <entry key="name" type="xstring" value="Variable-Window Detector"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
