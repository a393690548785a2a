      <parameter key="StepAlgorithm" value="2" comment="Symplectic" />
      <parameter key="Kernel" value="{{kernel-number}}" comment="{{kernel}}" />
{{#is-laminar}}
      <parameter key="ViscoTreatment" value="3" comment="Laminar, without SPS" />
{{/is-laminar}}
{{^is-laminar}}
      <parameter key="ViscoTreatment" value="1" comment="Artificial" />
{{/is-laminar}}
      <parameter key="Visco" value="{{visco}}" />
      <parameter key="ViscoBoundFactor" value="{{wall-factor}}" comment="Brings the fluid to rest on the walls' face, half a dp before their first particles" />
      <parameter key="DensityDT" value="{{density-dt}}" comment="{{density-diffusion}}" />
      <parameter key="DensityDTvalue" value="{{delta}}" />
      <parameter key="Shifting" value="0" />
      <parameter key="RhopOutMin" value="{{least-density}}" />
      <parameter key="RhopOutMax" value="{{most-density}}" />
      <parameter key="DtIni" value="{{dt}}" />
      <parameter key="CoefDtMin" value="{{least-cfl}}" comment="Its least step must not pass the stable one either" />
