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
        <pointref x="5e-5" y="{{#is-3d}}5e-5{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="5e-5" />
        <pointmin x="0" y="0" z="{{floor}}" />
        <pointmax x="{{length}}" y="{{#is-3d}}{{depth}}{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="{{top}}" />
      </definition>
      <commands>
        <mainlist>
          <setmkfluid mk="0" />
{{#fluid}}
          <drawpoint x="{{x}}" y="{{z}}" z="{{y}}" />
{{/fluid}}
          <setmkbound mk="0" />
{{#wall}}
          <drawpoint x="{{x}}" y="{{z}}" z="{{y}}" />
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
