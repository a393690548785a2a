      <parameter key="StepAlgorithm" value="2" comment="Symplectic" />
      <parameter key="Kernel" value="{{kernel-number}}" comment="{{kernel}}" />
{{#is-laminar}}
      <parameter key="ViscoTreatment" value="{{#has-sps}}2{{/has-sps}}{{^has-sps}}3{{/has-sps}}" comment="Laminar, with{{^has-sps}}out{{/has-sps}} SPS" />
{{/is-laminar}}
{{^is-laminar}}
      <parameter key="ViscoTreatment" value="1" comment="Artificial" />
{{/is-laminar}}
      <parameter key="Visco" value="{{visco}}" />
      <parameter key="ViscoBoundFactor" value="{{wall-factor}}" comment="Brings the fluid to rest on the walls' face, half a dp before their first particles" />
      <parameter key="DensityDT" value="{{density-dt}}" comment="{{density-diffusion}}" />
      <parameter key="DensityDTvalue" value="{{delta}}" />
      <parameter key="Shifting" value="{{shifting-number}}" />
{{#is-shifted}}
      <parameter key="ShiftCoef" value="{{shift-coef}}" />
      <parameter key="ShiftTFS" value="{{shift-tfs}}" />
{{/is-shifted}}
      <parameter key="RhopOutMin" value="{{least-density}}" />
      <parameter key="RhopOutMax" value="{{most-density}}" />
      <parameter key="DtIni" value="{{dt}}" />
      <parameter key="CoefDtMin" value="{{least-cfl}}" comment="Its least step must not pass the stable one either" />
