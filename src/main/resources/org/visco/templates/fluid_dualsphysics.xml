<?xml version="1.0" encoding="UTF-8" ?>
<!-- A DualSPHysics fluid with nu = {{nu}} m2/s, calibrated by Visco {{version}}. It holds in {{dim}}D.
     {{matching}}
     Paste these lines over those of the same names in your _Def.xml, and remove any hdp there. -->
<case>
  <casedef>
    <constantsdef>
{{constants}}
    </constantsdef>
    <geometry>
      <definition dp="{{h}}" comment="Keep your own pointmin and pointmax">
        <pointmin x="0" y="0" z="0" />
        <pointmax x="1" y="{{#is-3d}}1{{/is-3d}}{{^is-3d}}0{{/is-3d}}" z="1" />
      </definition>
    </geometry>
  </casedef>
  <execution>
    <parameters>
{{parameters}}
{{#is-mdbc}}
      <parameter key="Boundary" value="2" comment="mDBC: your walls need normals" />
      <parameter key="SlipMode" value="2" comment="No-slip" />
{{/is-mdbc}}
{{^is-mdbc}}
      <parameter key="Boundary" value="1" comment="DBC, with walls as thick as the kernel reaches: {{layers}} layers" />
{{/is-mdbc}}
    </parameters>
  </execution>
</case>
