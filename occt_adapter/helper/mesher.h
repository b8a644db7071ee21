#pragma once

class TopoDS_Shape;

namespace bs
{

/* Meshes the faces in parallel. Chords stay within `sag` millimetres, and every circle has 36 sides or more.
 */
void triangulate(const TopoDS_Shape &shape, double sag);

} // namespace bs
