<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented line that passes validation without a finding. docs/publishing.md explains it. -->
<RINFData>
  <MemberStateCode Code="LU" Version="1.5"/>

  <OperationalPoint ValidityDateStart="2024-03-15" ValidityDateEnd="2039-12-31">
    <OPName Value="Prébourg"/>
    <UniqueOPID Value="LU00001"/>
    <OPTafTapCode IsApplicable="Y" Value="LU00001"/>
    <OPType Value="10" OptionalValue="station"/>
    <OPGeographicLocation Longitude="6.1000" Latitude="49.7000"/>
    <OPRailwayLocation Kilometer="0.000" NationalIdentNum="S1"/>
    <OPTrack>
      <OPTrackIMCode Value="DEMO"/>
      <OPTrackIdentification Value="1"/>
      <OPTrackParameter ID="IPP_TENClass" IsApplicable="Y" Value="40"/>
      <OPTrackParameter ID="ILL_Gauging" IsApplicable="Y" Value="30"/>
      <OPTrackParameter ID="ITP_NomGauge" IsApplicable="Y" Value="30"/>
      <OPTrackPlatform>
        <OPTrackPlatformIMCode Value="DEMO"/>
        <OPTrackPlatformIdentification Value="A"/>
        <OPTrackPlatformParameter ID="IPL_TENClass" IsApplicable="Y" Value="40"/>
        <OPTrackPlatformParameter ID="IPL_Length" IsApplicable="Y" Value="220"/>
        <OPTrackPlatformParameter ID="IPL_Height" IsApplicable="Y" Value="40"/>
        <OPTrackPlatformParameter ID="IPL_AssistanceStartingTrain" IsApplicable="Y" Value="N"/>
        <OPTrackPlatformParameter ID="IPL_AreaBoardingAid" IsApplicable="NYA"/>
      </OPTrackPlatform>
    </OPTrack>
    <OPSiding>
      <OPSidingIMCode Value="DEMO"/>
      <OPSidingIdentification Value="11"/>
      <OPSidingParameter ID="IPP_TENClass" IsApplicable="Y" Value="40"/>
      <OPSidingParameter ID="IPP_Length" IsApplicable="Y" Value="750"/>
      <OPSidingParameter ID="ITS_ToiletDischarge" IsApplicable="Y" Value="N"/>
      <OPSidingParameter ID="ITS_ExternalCleaning" IsApplicable="Y" Value="N"/>
      <OPSidingParameter ID="ITS_WaterRestocking" IsApplicable="Y" Value="Y"/>
      <OPSidingParameter ID="ITS_Refuelling" IsApplicable="Y" Value="Y"/>
      <OPSidingParameter ID="ITS_SandRestocking" IsApplicable="Y" Value="N"/>
      <OPSidingParameter ID="ITS_ElectricShoreSupply" IsApplicable="Y" Value="N"/>
    </OPSiding>
  </OperationalPoint>
  <OperationalPoint>
    <OPName Value="Müllerdall"/>
    <UniqueOPID Value="LU00002"/>
    <OPTafTapCode IsApplicable="N"/>
    <OPType Value="80" OptionalValue="junction"/>
    <OPGeographicLocation Longitude="6.1500" Latitude="49.7600"/>
    <OPRailwayLocation Kilometer="8.250" NationalIdentNum="S1"/>
  </OperationalPoint>
  <OperationalPoint>
    <OPName Value="Müllerdall Nord"/>
    <UniqueOPID Value="LU00003"/>
    <OPTafTapCode IsApplicable="N"/>
    <OPType Value="120" OptionalValue="switch"/>
    <OPGeographicLocation Longitude="6.1510" Latitude="49.7630"/>
    <OPRailwayLocation Kilometer="8.600" NationalIdentNum="S1"/>
  </OperationalPoint>

  <SectionOfLine>
    <SOLIMCode Value="DEMO"/>
    <SOLLineIdentification Value="S1"/>
    <SOLOPStart Value="LU00001"/>
    <SOLOPEnd Value="LU00002"/>
    <SOLLength Value="8.250"/>
    <SOLNature Value="10"/>
    <SOLTrack>
      <SOLTrackIdentification Value="1"/>
      <SOLTrackDirection Value="30"/>
      <!-- Infrastructure. The two load capabilities are alternatives: D4 at 100 km/h, C2 at 140. -->
      <SOLTrackParameter ID="IPP_TENClass" IsApplicable="Y" Value="40"/>
      <SOLTrackParameter ID="IPP_FreightCorridor" IsApplicable="N"/>
      <SOLTrackParameter ID="IPP_LoadCap" IsApplicable="Y" Value="90 100"/>
      <SOLTrackParameter ID="IPP_LoadCap" IsApplicable="Y" Value="40 140"/>
      <SOLTrackParameter ID="IPP_MaxSpeed" IsApplicable="Y" Value="140"/>
      <SOLTrackParameter ID="IPP_TempRange" IsApplicable="Y" Value="10"/>
      <SOLTrackParameter ID="IPP_MaxAltitude" IsApplicable="Y" Value="310"/>
      <SOLTrackParameter ID="IPP_SevereClimateCon" IsApplicable="Y" Value="N"/>
      <SOLTrackParameter ID="ILL_Gauging" IsApplicable="Y" Value="30"/>
      <SOLTrackParameter ID="ILL_GradProfile" IsApplicable="Y" Value="+4.5(0.000)"/>
      <SOLTrackParameter ID="ILL_GradProfile" IsApplicable="Y" Value="-2.0(5.200)"/>
      <SOLTrackParameter ID="ILL_MinRadHorzCurve" IsApplicable="Y" Value="900"/>
      <SOLTrackParameter ID="ITP_NomGauge" IsApplicable="Y" Value="30"/>
      <SOLTrackParameter ID="ITP_CantDeficiency" IsApplicable="Y" Value="130"/>
      <SOLTrackParameter ID="ITP_RailInclination" IsApplicable="Y" Value="40"/>
      <SOLTrackParameter ID="ISC_TSISwitchCrossing" IsApplicable="Y" Value="Y"/>
      <SOLTrackParameter ID="ISC_MinWheelDiaFixObtuseCrossings" IsApplicable="Y" Value="330"/>
      <SOLTrackParameter ID="ILR_EddyCurrentBrakes" IsApplicable="Y" Value="10"/>
      <SOLTrackParameter ID="ILR_MagneticBrakes" IsApplicable="Y" Value="10"/>
      <SOLTrackParameter ID="IHS_FlangeLubeForbidden" IsApplicable="Y" Value="N"/>
      <SOLTrackParameter ID="IHS_LevelCrossing" IsApplicable="Y" Value="N"/>
      <!-- Energy. A second supply system would repeat the first five under another Set. -->
      <SOLTrackParameter ID="ECS_SystemType" IsApplicable="Y" Value="10" Set="ac"/>
      <SOLTrackParameter ID="ECS_VoltFreq" IsApplicable="Y" Value="AC10" Set="ac"/>
      <SOLTrackParameter ID="ECS_MaxTrainCurrent" IsApplicable="Y" Value="600" Set="ac"/>
      <SOLTrackParameter ID="ECS_RegenerativeBraking" IsApplicable="Y" Value="Y" Set="ac"/>
      <SOLTrackParameter ID="ERS_PowerLimitOnBoard" IsApplicable="Y" Value="N" Set="ac"/>
      <SOLTrackParameter ID="ECS_MaxWireHeight" IsApplicable="Y" Value="5.75"/>
      <SOLTrackParameter ID="ECS_MinWireHeight" IsApplicable="Y" Value="5.10"/>
      <SOLTrackParameter ID="EPA_TSIHeads" IsApplicable="Y" Value="20"/>
      <SOLTrackParameter ID="EPA_OtherHeads" IsApplicable="N"/>
      <SOLTrackParameter ID="EPA_NumRaisedSpeed" IsApplicable="Y" Value="2 200 140"/>
      <SOLTrackParameter ID="EPA_StripMaterial" IsApplicable="Y" Value="20"/>
      <SOLTrackParameter ID="EOS_Phase" IsApplicable="Y" Value="N"/>
      <SOLTrackParameter ID="EOS_System" IsApplicable="Y" Value="N"/>
      <SOLTrackParameter ID="ERS_ContactForce" IsApplicable="NYA"/>
      <SOLTrackParameter ID="ERS_AutoDropRequired" IsApplicable="Y" Value="N"/>
      <!-- Signalling. ETCS level 10 means none, so the other ETCS parameters may be left out. -->
      <SOLTrackParameter ID="CPE_Level" IsApplicable="Y" Value="10"/>
      <SOLTrackParameter ID="CPO_LegacyTrainProtection" IsApplicable="NYA"/>
      <SOLTrackParameter ID="CRG_Version" IsApplicable="Y" Value="40"/>
      <SOLTrackParameter ID="CRG_OptionalFunctions" IsApplicable="Y" Value="10"/>
      <SOLTrackParameter ID="CCD_TSITrainDetection" IsApplicable="Y" Value="Y"/>
      <SOLTrackParameter ID="CTD_DetectionSystem" IsApplicable="Y" Value="30" Set="loop"/>
      <SOLTrackParameter ID="CTD_TSIMaxDistConsecutiveAxles" IsApplicable="Y" Value="10" Set="loop"/>
      <SOLTrackParameter ID="CTD_TSIMetalConstruction" IsApplicable="Y" Value="10" Set="loop"/>
      <SOLTrackParameter ID="CBP_MaxBrakeDist" IsApplicable="Y" Value="1000"/>
      <SOLTunnel>
        <SOLTunnelIMCode Value="DEMO"/>
        <SOLTunnelIdentification Value="Héichbierg"/>
        <SOLTunnelStart Latitude="49.7200" Longitude="6.1170" Kilometer="2.700"/>
        <SOLTunnelEnd Latitude="49.7290" Longitude="6.1240" Kilometer="3.900"/>
        <SOLTunnelParameter ID="ITU_Length" IsApplicable="Y" Value="1200"/>
        <SOLTunnelParameter ID="ITU_CrossSectionArea" IsApplicable="Y" Value="48"/>
        <SOLTunnelParameter ID="ITU_EmergencyPlan" IsApplicable="Y" Value="Y"/>
        <SOLTunnelParameter ID="ITU_FireCatReq" IsApplicable="Y" Value="10"/>
      </SOLTunnel>
    </SOLTrack>
  </SectionOfLine>

  <!-- A Link (nature 20) joins two points of one node. No parameter is mandatory on it. -->
  <SectionOfLine>
    <SOLIMCode Value="DEMO"/>
    <SOLLineIdentification Value="S1"/>
    <SOLOPStart Value="LU00002"/>
    <SOLOPEnd Value="LU00003"/>
    <SOLLength Value="0.350"/>
    <SOLNature Value="20"/>
    <SOLTrack>
      <SOLTrackIdentification Value="1"/>
      <SOLTrackDirection Value="30"/>
      <SOLTrackParameter ID="ITP_NomGauge" IsApplicable="Y" Value="30"/>
    </SOLTrack>
  </SectionOfLine>
</RINFData>
