<?xml version="1.0" encoding="UTF-8" ?>
<!-- Checks a fluid with nu = {{nu}} m2/s in a start-up Couette flow between dynamic walls:
       GenCase_linux64 Couette_Def out/Couette
       DualSPHysics5.4CPU_linux64 out/Couette out -sv:csv
       visco fit out/data/PartCsv_*.csv
     {{matching}}
{{#is-sheared}}
     The fluid was calibrated in a long flow. This start-up reads about {{nu-at-start}} m2/s.
{{/is-sheared}}
-->
<case>
  <casedef>
    <constantsdef>
      <gravity x="0" y="0" z="0" />
      <hswl value="0" auto="true" />
      <speedsystem value="{{U0}}" auto="false" />
      <coefsound value="10" />
{{constants}}
    </constantsdef>
    <mkconfig boundcount="240" fluidcount="9" />
    <geometry>
      <definition dp="{{h}}">
        <pointref x="0" y="0" z="0" />
        <pointmin x="{{before}}" y="{{#is-3d}}{{before}}{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="{{bottom}}" />
        <pointmax x="{{beyond}}" y="{{#is-3d}}{{beyond}}{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="{{top}}" />
      </definition>
      <commands>
        <mainlist>
          <setdrawmode mode="full" />
          <setmkfluid mk="0" />
          <drawbox>
            <boxfill>solid</boxfill>
            <point x="0" y="0" z="0" />
            <size x="{{length}}" y="{{width}}" z="{{height}}" />
          </drawbox>
          <setmkbound mk="0" />
          <drawbox>
            <boxfill>solid</boxfill>
            <point x="0" y="0" z="{{floor}}" />
            <size x="{{length}}" y="{{width}}" z="{{thickness}}" />
          </drawbox>
          <setmkbound mk="1" />
          <drawbox>
            <boxfill>solid</boxfill>
            <point x="0" y="0" z="{{lid}}" />
            <size x="{{length}}" y="{{width}}" z="{{thickness}}" />
          </drawbox>
        </mainlist>
      </commands>
    </geometry>
    <motion>
      <objreal ref="1">
        <begin mov="1" start="0" />
        <mvrect id="1" duration="1e30">
          <vel x="{{U0}}" y="0" z="0" />
        </mvrect>
      </objreal>
    </motion>
  </casedef>
  <execution>
    <parameters>
{{parameters}}
      <parameter key="Boundary" value="1" comment="Dynamic walls" />
      <parameter key="DtFixed" value="{{check-dt}}" />
      <parameter key="DtMin" value="{{check-dt}}" />
      <parameter key="TimeMax" value="{{duration}}" />
      <parameter key="TimeOut" value="{{interval}}" />
      <parameter key="SavePosDouble" value="1" />
      <parameter key="RhopOutMin" value="0" />
      <parameter key="RhopOutMax" value="1e30" />
      <parameter key="{{#is-3d}}XYPeriodic{{/is-3d}}{{^is-3d}}XPeriodicIncZ{{/is-3d}}" value="0" />
    </parameters>
  </execution>
</case>
