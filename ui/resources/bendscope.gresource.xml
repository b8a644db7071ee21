<?xml version="1.0" encoding="UTF-8"?>
<!-- Paths count from ui/, one file a line. Icons are found by name under icons/scalable/actions. -->
<gresources>
  <gresource prefix="/org/bendscope/Bendscope">
    <file alias="style.css">resources/style.css</file>

    <!-- window -->

    <!-- viewport -->

    <!-- flat and export -->

    <!-- graph, base and checks -->

    <!-- profile -->

  </gresource>
</gresources>
