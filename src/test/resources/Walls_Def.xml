<?xml version="1.0" encoding="UTF-8" ?>
<!-- Drives the exported fluid between its exported walls. -->
<case>
  <casedef>
    <constantsdef>
      <gravity x="{{gx}}" y="0" z="{{gy}}" />
      <rhopgradient value="1" />
      <hswl value="0" auto="true" />
      <speedsystem value="0" auto="true" />
      <coefsound value="10" />
{{constantsdef}}
    </constantsdef>
    <mkconfig boundcount="240" fluidcount="9" />
    <geometry>
      <definition dp="{{h}}">
        <pointmin x="-0.001" y="{{#is-3d}}-0.001{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="-0.001" />
        <pointmax x="0.012" y="{{#is-3d}}0.012{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="0.012" />
      </definition>
      <commands>
        <mainlist>
          <setmkfluid mk="0" />
{{#fluid}}
          <drawpoint x="{{i}}" y="{{k}}" z="{{j}}" />
{{/fluid}}
          <setmkbound mk="0" />
{{#wall}}
          <drawpoint x="{{i}}" y="{{k}}" z="{{j}}" />
{{/wall}}
        </mainlist>
      </commands>
    </geometry>
  </casedef>
  <execution>
    <parameters>
{{parameters}}
      <parameter key="TimeMax" value="{{duration}}" />
      <parameter key="TimeOut" value="{{interval}}" />
{{#wraps}}
      <parameter key="XZPeriodic" value="0" />
{{/wraps}}
{{^wraps}}
      <parameter key="XPeriodicIncZ" value="0" />
      <simulationdomain>
        <posmin x="default" y="default" z="default" />
        <posmax x="default" y="default" z="default + 50%" />
      </simulationdomain>
{{/wraps}}
    </parameters>
  </execution>
</case>
