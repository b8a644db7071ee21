<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="bendscope">
  <enum id="org.bendscope.Bendscope.Units">
    <value nick="millimetres" value="0"/>
    <value nick="inches" value="1"/>
  </enum>
  <enum id="org.bendscope.Bendscope.AngleConvention">
    <value nick="bend" value="0"/>
    <value nick="opening" value="1"/>
  </enum>
  <enum id="org.bendscope.Bendscope.Axis">
    <value nick="x-axis" value="0"/>
    <value nick="y-axis" value="1"/>
    <value nick="z-axis" value="2"/>
  </enum>
  <enum id="org.bendscope.Bendscope.Style">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>

  <schema id="org.bendscope.Bendscope" path="/org/bendscope/Bendscope/">
    <key name="version" type="i">
      <default>0</default>
      <summary>Version of the stored settings</summary>
    </key>

    <!-- Display -->
    <key name="units" enum="org.bendscope.Bendscope.Units">
      <default>'millimetres'</default>
      <summary>Unit of the lengths shown</summary>
    </key>
    <key name="angle-convention" enum="org.bendscope.Bendscope.AngleConvention">
      <default>'bend'</default>
      <summary>Show the bend angle or the opening</summary>
    </key>
    <key name="angle-tolerance" type="d">
      <range min="0" max="10"/>
      <default>0.5</default>
      <summary>How far a measured angle may be out, in degrees</summary>
    </key>
    <key name="style" enum="org.bendscope.Bendscope.Style">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>

    <!-- 3D view -->
    <key name="view-perspective" type="b">
      <default>false</default>
      <summary>Perspective instead of orthographic projection</summary>
    </key>
    <key name="view-metal" type="b">
      <default>false</default>
      <summary>Bare metal instead of the role colours</summary>
    </key>
    <key name="view-labels" type="b">
      <default>true</default>
      <summary>Label each bend</summary>
    </key>
    <key name="view-legend" type="b">
      <default>true</default>
      <summary>Name the colours</summary>
    </key>
    <key name="view-other-bodies" type="b">
      <default>true</default>
      <summary>Show the other bodies faintly</summary>
    </key>

    <!-- Analysis -->
    <key name="weight-area" type="d">
      <range min="0" max="1"/>
      <default>0.3</default>
      <summary>Weight of area in the base score</summary>
    </key>
    <key name="weight-bends" type="d">
      <range min="0" max="1"/>
      <default>0.3</default>
      <summary>Weight of the number of bends in the base score</summary>
    </key>
    <key name="weight-centrality" type="d">
      <range min="0" max="1"/>
      <default>0.2</default>
      <summary>Weight of nearness to the centroid in the base score</summary>
    </key>
    <key name="weight-alignment" type="d">
      <range min="0" max="1"/>
      <default>0.2</default>
      <summary>Weight of the preferred normal in the base score</summary>
    </key>
    <key name="preferred-normal" enum="org.bendscope.Bendscope.Axis">
      <default>'z-axis'</default>
      <summary>Axis that a base flange should face</summary>
    </key>
    <key name="hem-opening" type="d">
      <range min="0" max="88"/>
      <default>45</default>
      <summary>Opening below which a bend is a hem, in degrees</summary>
    </key>
    <key name="use-k-factor" type="b">
      <default>false</default>
      <summary>Use one K-factor for every bend</summary>
    </key>
    <key name="k-factor" type="d">
      <range min="0" max="1"/>
      <default>0.44</default>
      <summary>The one K-factor</summary>
    </key>
    <key name="k-table" type="s">
      <default>''</default>
      <summary>Path of the K-factor table, or nothing</summary>
    </key>

    <!-- Checks: only what differs from the defaults is stored, by the keys that the command line uses -->
    <key name="rules-on" type="a{sb}">
      <default>{}</default>
      <summary>Whether each rule is checked</summary>
    </key>
    <key name="rule-factors" type="a{sd}">
      <default>{}</default>
      <summary>Limit of each rule, in sheet thicknesses</summary>
    </key>
    <key name="machine" type="a{sd}">
      <default>{}</default>
      <summary>Limits of the panel bender, in millimetres and degrees</summary>
    </key>

    <!-- Shop -->
    <key name="usual-material" type="s">
      <default>''</default>
      <summary>Material preset for a part whose file names none, or nothing</summary>
    </key>
    <key name="layer-names" type="a{ss}">
      <default>{}</default>
      <summary>Names of the DXF and SVG layers, by their default names</summary>
    </key>

    <!-- Limits -->
    <key name="max-file-mb" type="i">
      <range min="1" max="16384"/>
      <default>256</default>
      <summary>Largest file after decompression, in MB</summary>
    </key>
    <key name="max-faces" type="i">
      <range min="1" max="10000000"/>
      <default>200000</default>
      <summary>Most faces in a file</summary>
    </key>
    <key name="max-seconds" type="i">
      <range min="1" max="86400"/>
      <default>120</default>
      <summary>Longest time for reading a file, in seconds</summary>
    </key>
    <key name="max-memory-mb" type="i">
      <range min="256" max="1048576"/>
      <default>4096</default>
      <summary>Most memory for reading a file, in MB</summary>
    </key>

    <!-- Window -->
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <default>800</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximised" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="sidebar-width" type="i">
      <default>300</default>
      <summary>Width of the left pane</summary>
    </key>
    <key name="details-width" type="i">
      <default>300</default>
      <summary>Width of the right pane</summary>
    </key>
    <key name="graph-height" type="i">
      <default>240</default>
      <summary>Height of the graph panel</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the files opened last, newest first</summary>
    </key>
  </schema>
</schemalist>
