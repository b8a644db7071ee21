<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/shaders">
    <file>backdrop.frag</file>
    <file>backdrop.vert</file>
    <file>cap.frag</file>
    <file>cap.vert</file>
    <file>ghost.frag</file>
    <file>ghost.vert</file>
    <file>stroke.frag</file>
    <file>stroke.vert</file>
    <file>surface.frag</file>
    <file>surface.vert</file>
  </gresource>
</gresources>
